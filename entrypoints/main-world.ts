import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { serveQueries } from '@/lib/content/main-world/serve';

// With a global name, the script's result would become a variable of the page.
export default defineUnlistedScript({ globalName: false, main: serveQueries });
