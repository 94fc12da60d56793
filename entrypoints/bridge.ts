import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startBridge } from '@/lib/bridge/bridge';

export default defineUnlistedScript(startBridge);
