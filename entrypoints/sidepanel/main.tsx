import { openPage } from '@/components/common/open-page';
import { App } from '@/components/panel/App';
import { followTab } from '@/lib/pages/panel/followed-tab';
import { Panel } from '@/lib/pages/panel/panel';
import { readWith } from '@/lib/session/parsing/parse-bytes';
import { readInWorker, startReader } from '@/lib/session/parsing/worker-client';
import { loadPreferences } from '@/lib/storage/preferences/live';

startReader();
const panel = new Panel();
readWith(readInWorker);
void loadPreferences().then(() => followTab((tabId) => panel.showTab(tabId)));
void openPage('extension.name', <App panel={panel} />);
