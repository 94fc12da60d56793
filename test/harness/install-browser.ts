import { ensureBrowser } from '@/scripts/browsers/install';

/** Installs a missing browser once, before the workers that need it start. */
export default async function installBrowser(project) {
  await ensureBrowser(project.name);
}
