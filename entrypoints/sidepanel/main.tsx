import { openPage } from '@/components/common/open-page';
import { App } from '@/components/panel/App';
import { followTab } from '@/lib/panel/followed-tab';
import { Panel } from '@/lib/panel/panel';
import { readWith } from '@/lib/sources/read-bytes';
import { readInWorker, startReader } from '@/lib/sources/reader-client';
import { loadPreferences } from '@/lib/storage/live-preferences';

startReader();
const panel = new Panel();
readWith(readInWorker);
void loadPreferences().then(() => followTab((tabId) => panel.showTab(tabId)));
void openPage('extension.name', <App panel={panel} />);
