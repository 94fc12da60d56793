import { openPage } from '@/components/common/open-page';
import { LibraryPage } from '@/components/library/LibraryPage';
import { Library } from '@/lib/pages/library/library';
import { Opener } from '@/lib/pages/library/opener';
import { setParser } from '@/lib/session/parsing/parse-bytes';
import { parseInWorker } from '@/lib/session/parsing/worker-client';

setParser(parseInWorker);
void openPage('library.title', <LibraryPage library={new Library()} opener={new Opener()} />);
