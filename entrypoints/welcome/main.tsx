import { openPage } from '@/components/common/open-page';
import { Welcome } from '@/components/settings/Welcome';

void openPage('welcome.title', <Welcome />);
