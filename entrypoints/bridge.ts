import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startBridge } from '@/lib/content/bridge/bridge';

export default defineUnlistedScript(startBridge);
