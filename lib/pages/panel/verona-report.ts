import { toJsonFile } from '@/lib/core/util/json';
import type { Finding } from '@/lib/core/verona/checks/finding';
import type { Inspected } from '@/lib/core/verona/checks/inspect';
import type { VeronaState } from '@/lib/core/verona/side';
import { t } from '@/lib/platform/i18n/messages';

export function explainFinding(finding: Finding): string {
  return finding.level === 'fault' ? t(`fault.${finding.code}`, ...finding.values) : t(`deviation.${finding.code}`);
}

function senderOf({ isOurs, way }: Inspected): string {
  if (isOurs) return 'sidecue';
  return way === 'toHost' ? 'module' : 'host';
}

/** The report holds what the inspector shows, and no more. */
export function messagesAsJson(messages: readonly Inspected[], { module, kind }: VeronaState): string {
  const report = {
    format: 'sidecue-verona-messages',
    version: 1,
    module: { kind, id: module?.id, version: module?.version, apiVersion: module?.apiVersion },
    messages: messages.map((entry) => ({
      time: new Date(entry.at).toISOString(),
      from: senderOf(entry),
      type: entry.type,
      size: entry.size,
      message: entry.message,
      findings: entry.findings.map((finding) => ({
        level: finding.level,
        code: finding.code,
        text: explainFinding(finding),
      })),
    })),
  };
  return toJsonFile(report);
}
