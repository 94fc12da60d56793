import { openPage } from '@/components/common/open-page';
import { App } from '@/components/panel/App';
import { followTab } from '@/lib/panel/followed-tab';
import { Panel } from '@/lib/panel/panel';
import { readWith } from '@/lib/sources/read-bytes';
import { readInWorker } from '@/lib/sources/reader-client';

const panel = new Panel();
readWith(readInWorker);
void openPage('extension.name', <App panel={panel} />).then(() => followTab((tabId) => panel.showTab(tabId)));
