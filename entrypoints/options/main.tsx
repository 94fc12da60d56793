import { openPage } from '@/components/common/open-page';
import { Options } from '@/components/settings/Options';

void openPage('settings.title', <Options />);
