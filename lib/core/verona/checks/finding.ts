/** Real faults. Each names a message under `fault` in the locale files. */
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

/** What well-known modules and hosts do against the specification. Each names a message under `deviation`. */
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

export type Finding = { values: string[] } & (
  | { level: 'fault'; code: FaultCode }
  | { level: 'deviation'; code: DeviationCode }
);

export const fault = (code: FaultCode, ...values: string[]): Finding => ({ level: 'fault', code, values });
export const deviation = (code: DeviationCode): Finding => ({ level: 'deviation', code, values: [] });
