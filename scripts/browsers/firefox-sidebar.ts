/** Puppeteer does not see Firefox's sidebar, so it is reached through the browser window, by WebDriver BiDi. */
import type { Browser } from 'puppeteer-core';
import type { View } from './session';

interface Connection {
  send<Result>(method: string, parameters: object): Promise<{ result: Result }>;
}

interface Evaluation {
  result?: { value?: string };
  exceptionDetails?: { text: string };
}

const SIDEBAR = `document.getElementById('sidebar').contentDocument.getElementById('webext-panels-browser')`;

export class FirefoxWindow {
  readonly #connection: Connection;
  #contextId: string | undefined;

  constructor(browser: Browser) {
    this.#connection = (browser as unknown as { connection: Connection }).connection;
  }

  /** Evaluates an expression that gives a string, in the first window and with the browser's own rights. */
  async evaluate(expression: string): Promise<string> {
    const { result } = await this.#connection.send<Evaluation>('script.evaluate', {
      expression,
      target: { context: await this.#context() },
      awaitPromise: true,
    });
    if (result.exceptionDetails) throw new Error(result.exceptionDetails.text);
    return result.result?.value ?? '';
  }

  async #context(): Promise<string | undefined> {
    this.#contextId ??= await this.#findContext();
    return this.#contextId;
  }

  async #findContext(): Promise<string | undefined> {
    const { result } = await this.#connection.send<{ contexts: { context: string }[] }>('browsingContext.getTree', {
      'moz:scope': 'chrome',
      maxDepth: 0,
    });
    return result.contexts[0]?.context;
  }
}

/** A frame script is read as Latin-1. Only its string literals hold anything else. */
function asAscii(source: string): string {
  return source.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

let calls = 0;

/** Runs the body of a function in the sidebar's process, where `content` is its window, and awaits its JSON text. */
async function inSidebar(window: FirefoxWindow, body: string): Promise<string> {
  const reply = `sidecue-reply-${++calls}`;
  const frameScript = `(async () => { ${body} })().then(
    (text) => sendAsyncMessage('${reply}', { text }),
    (error) => sendAsyncMessage('${reply}', { error: String(error) }))`;
  return window.evaluate(`new Promise((resolve, reject) => {
    const { messageManager } = ${SIDEBAR};
    const timer = setTimeout(() => reject(new Error('The sidebar did not answer.')), 45000);
    messageManager.addMessageListener('${reply}', ({ data }) => {
      clearTimeout(timer);
      data.error ? reject(new Error(data.error)) : resolve(data.text);
    });
    messageManager.loadFrameScript(${JSON.stringify(`data:,${encodeURIComponent(asAscii(frameScript))}`)}, false);
  })`);
}

export function sidebarOf(window: FirefoxWindow): View {
  return {
    async evaluate(task, ...values) {
      const source = `(async () => JSON.stringify([await (${task})(...${JSON.stringify(values)})]))()`;
      const text = await inSidebar(
        window,
        `const sandbox = Cu.Sandbox(content, { sandboxPrototype: content, wantXrays: false });
        const gesture = content.windowUtils.setHandlingUserInput(true);
        try { return Cu.evalInSandbox(${JSON.stringify(source)}, sandbox); } finally { gesture.destruct(); }`,
      );
      return JSON.parse(text)[0];
    },
    async press(chord) {
      await window.evaluate(`${SIDEBAR}.focus()`);
      await inSidebar(
        window,
        `const keyboard = Cc['@mozilla.org/text-input-processor;1'].createInstance(Ci.nsITextInputProcessor);
        keyboard.beginInputTransactionForTests(content);
        const events = ${JSON.stringify(chord.split('+'))}.map((key) => new content.KeyboardEvent('', { key }));
        for (const event of events) keyboard.keydown(event);
        for (const event of events.reverse()) keyboard.keyup(event);`,
      );
    },
    async focus() {
      await window.evaluate(`${SIDEBAR}.focus()`);
    },
    async screenshot() {
      // BiDi takes no screenshot of the browser's own window.
      const url = await window.evaluate(`(async () => {
        const picture = await ${SIDEBAR}.browsingContext.currentWindowGlobal.drawSnapshot(null, 1, 'white');
        const canvas = Object.assign(document.createElement('canvas'), { width: picture.width, height: picture.height });
        canvas.getContext('2d').drawImage(picture, 0, 0);
        return canvas.toDataURL();
      })()`);
      return Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');
    },
  };
}
