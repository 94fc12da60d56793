import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startScout } from '@/lib/scout/scout';

export default defineUnlistedScript({ globalName: false, main: startScout });
