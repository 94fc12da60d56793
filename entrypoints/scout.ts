import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startScout } from '@/lib/scout/start';

export default defineUnlistedScript({ globalName: false, main: startScout });
