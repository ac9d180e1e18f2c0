// Drives headless Chromium for Browser.java. Each line in is a command, and each line out its answer; both are URL-encoded.
const puppeteer = require("puppeteer-core");
const readline = require("node:readline");

(async () => {
  const browser = await puppeteer.launch({
    executablePath: process.argv[2],
    pipe: true,
    // Chromium's sandbox does not start as root, as in a container.
    args: process.getuid() === 0 ? ["--no-sandbox"] : [],
    defaultViewport: { width: 1366, height: 768 },
  });
  const page = await browser.newPage();
  await page.setOfflineMode(true);
  const events = [];
  page.on("request", request => request.url().startsWith("data:") || events.push(request.url()));
  page.on("pageerror", error => events.push(String(error)));
  page.on("console", message => message.type() === "error" && events.push(message.text()));
  const commands = {
    open: async url => void (events.length = 0, await page.goto(url)),
    load: async path => void await page.addScriptTag({ path }),
    press: key => page.keyboard.press(key),
    click: selector => page.click(selector),
    choose: (selector, value) => page.select(selector, value),
    call: (code, ...args) => page.evaluate(`(${code})(...${JSON.stringify(args)})`),
    events: () => events.join("\n"),
  };
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const [name, ...args] = line.split(" ").map(word => decodeURIComponent(word.replaceAll("+", " ")));
    try {
      console.log("ok " + encodeURIComponent(await commands[name](...args) ?? ""));
    } catch (error) {
      console.log("failed " + encodeURIComponent(error));
    }
  }
  await browser.close();
})();
