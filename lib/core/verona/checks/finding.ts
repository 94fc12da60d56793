/** Errors in a message. Each code names a text under `fault` in the locale files. */
type FaultCode =
  | 'unknownType'
  | 'wrongWay'
  | 'notInVersion'
  | 'missingSession'
  | 'wrongSession'
  | 'unlistedPage'
  | 'unlistedTarget'
  | 'missingField'
  | 'wrongType'
  | 'badValue';

/** Ways in which well-known modules and hosts depart from the specification. Each names a text under `deviation`. */
type DeviationCode =
  | 'metadataObject'
  | 'metadataSpread'
  | 'epochTime'
  | 'untimedFocus'
  | 'laterSpelling'
  | 'objectParts'
  | 'noPagesYet'
  | 'noRunState'
  | 'hashedTarget'
  | 'earlyConfigChange'
  | 'reportPolicy';

/** Something that a check has found in a message. `values` fill the placeholders of its text. */
export type Finding = { values: string[] } & (
  | { level: 'fault'; code: FaultCode }
  | { level: 'deviation'; code: DeviationCode }
);

export const fault = (code: FaultCode, ...values: string[]): Finding => ({ level: 'fault', code, values });
export const deviation = (code: DeviationCode): Finding => ({ level: 'deviation', code, values: [] });
