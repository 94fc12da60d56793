import { openPage } from '@/components/common/open-page';
import { LibraryPage } from '@/components/library/LibraryPage';
import { Library } from '@/lib/library/library';
import { Opener } from '@/lib/library/opener';
import { readWith } from '@/lib/sources/read-bytes';
import { readInWorker } from '@/lib/sources/reader-client';

readWith(readInWorker);
void openPage('library.title', <LibraryPage library={new Library()} opener={new Opener()} />);
