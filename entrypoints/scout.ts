import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startScout } from '@/lib/content/scout/start';

export default defineUnlistedScript({ globalName: false, main: startScout });
