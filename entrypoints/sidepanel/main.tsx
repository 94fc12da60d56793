import { openPage } from '@/components/common/open-page';
import { App } from '@/components/panel/App';
import { followTab } from '@/lib/pages/panel/followed-tab';
import { Panel } from '@/lib/pages/panel/panel';
import { setParser } from '@/lib/session/parsing/parse-bytes';
import { parseInWorker, startParserWorker } from '@/lib/session/parsing/worker-client';
import { loadPreferences } from '@/lib/storage/preferences/live';

startParserWorker();
const panel = new Panel();
setParser(parseInWorker);
void loadPreferences().then(() => followTab((tabId) => panel.showTab(tabId)));
void openPage('extension.name', <App panel={panel} />);
