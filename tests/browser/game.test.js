import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PHONE, PROJECTOR, clearRound, codesOf, makeCode, pasteChat, seatLinks, startGame } from "./classroom.js";
import { drop, enter, fixture, openSite, paste, saved } from "./harness.js";
import { button } from "./steps.js";

const site = await openSite();
after(site.close);

const TRAINER = { ...PROJECTOR, permissions: ["clipboard-read", "clipboard-write"] };
const kept = (page) => page.locator(".filebar[data-saved=true]").waitFor();
const fitsAcross = async (page) => assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= document.documentElement.clientWidth));
const figure = (text) => Number(text.replace("−", "-").replaceAll(",", ""));

/** Each name's figures in the league table: the round, the round at cost, the total, and the total over cost. */
async function league(page) {
  const rows = await page.locator(".league tbody tr").evaluateAll((rows) => rows.map((row) => [...row.querySelectorAll("button, .number")].map((cell) => cell.textContent)));
  return Object.fromEntries(rows.map(([name, ...figures]) => [name, figures.map(figure)]));
}

/** The first preset's plants as [MW, cost], and its first three demands in MW. */
const PLANTS = [[120, 78], [100, 35], [120, 95], [80, 4], [130, 62], [110, 14], [70, 52], [70, 135]];
const DEMANDS = [552, 696, 424];

/** Walks up the offers and down the buyers' steps, with no part of Licita. Returns each plant's profit. */
function profits(offers, demand) {
  const wanted = [[300, 0.9], [180, 0.05], [110, 0.05]].map(([price, share]) => ({ price, left: demand * share }));
  const sellers = offers.map(([mw, price], seat) => ({ seat, mw, price, sold: 0 })).sort((one, other) => one.price - other.price);
  for (const seller of sellers) {
    for (const buyer of wanted.filter((buyer) => buyer.price >= seller.price)) {
      const traded = Math.min(buyer.left, seller.mw - seller.sold);
      [buyer.left, seller.sold] = [buyer.left - traded, seller.sold + traded];
    }
  }
  const { price } = sellers.find(({ sold, mw }) => sold > 1e-6 && sold < mw - 1e-6) ?? wanted.find(({ left }) => left > 1e-6);
  return PLANTS.map(([, cost], seat) => (price - cost) * sellers.find((seller) => seller.seat === seat).sold);
}

/** Opens each link in a phone's profile of its own, and runs `work` while all are open. */
function onPhones([link, ...rest], work, phones = []) {
  return link ? site.visit(link, (phone) => onPhones(rest, work, [...phones, phone]), PHONE) : work(phones);
}

test("three students play three rounds on their phones, and earn what a separate calculation says", () =>
  site.visit("#game", async (page) => {
    const names = ["Ana", "Bogdan <b>", "Carmen"];
    await startGame(page, /^Merit order/, names.map((name, index) => `${index + 1}. ${name}`));
    const links = await seatLinks(page);
    await button(page, "Go to the round").click();
    await onPhones(links, async (phones) => {
      const rounds = [[[120, 90.5], [100, 20], [120, 99]], [[100, 70], [60, 120], [120, 105]], [[120, 55], [100, 35], null]];
      const totals = [0, 0, 0];
      let chat = "";
      for (const [round, bids] of rounds.entries()) {
        for (const [seat, phone] of phones.entries()) {
          await phone.getByText(`Round ${round + 1} of 5`).waitFor();
          if (!bids[seat]) continue;
          if (seat === 0) chat += `[10:0${round}] Ana: ${await makeCode(phone, "1", "1")} sorry, wrong\n`;
          chat += `[10:0${round}] ${names[seat]}: ${await makeCode(phone, String(bids[seat][0]), String(bids[seat][1]).replace(".", ","))}\n`;
          await fitsAcross(phone);
        }
        await pasteChat(page, chat, bids[2] ? "3 of 3 bids are in" : "2 of 3 bids are in, 1 missing");
        if (!bids[2]) {
          assert.deepEqual(await page.locator(".players .missing, .code-remarks li").allInnerTexts(), ["Codes for round 2 do not count in this one: Carmen.", "… Carmen"]);
        }
        await button(page, "Clear the round").dblclick();
        await page.locator(".results > h3", { hasText: `Round ${round + 1} of 5` }).waitFor();

        const offers = PLANTS.map((plant, seat) => bids[seat] ?? plant);
        const shown = await league(page);
        for (const [seat, name] of names.entries()) {
          const profit = bids[seat] ? profits(offers, DEMANDS[round])[seat] : 0;
          totals[seat] += profit;
          const atCost = profits(offers.with(seat, PLANTS[seat]), DEMANDS[round])[seat];
          assert.deepEqual(shown[name].slice(0, 3), [profit, atCost, totals[seat]].map((money) => Math.round(money) + 0), `${name}, round ${round + 1}`);
        }
        await button(page, "Copy the link to the results").click();
        await page.getByText("The link is copied.").waitFor();
        const results = await page.evaluate(() => navigator.clipboard.readText());
        for (const [seat, phone] of phones.entries()) {
          await phone.goto(results);
          await phone.locator(".why h3", { hasText: names[seat] }).waitFor();
          assert.deepEqual(await league(phone), shown);
          await fitsAcross(phone);
          await phone.getByRole("link", { name: `Bid for round ${round + 2}` }).click();
        }
        await kept(page);
        if (round === 1) await page.reload();
        await button(page, "Next round").click();
      }
      await page.locator("summary", { hasText: "Save" }).click();
      assert.match((await saved(button(page, "The scores (CSV)"))).content.toString(), new RegExp(`,Ana,Gas plant,.*,${totals[0].toFixed(2)},`));
    });
  }, TRAINER));

test("a round of 40 seats takes the trainer a paste and three clicks, and fits a projector", () =>
  site.visit("#game", async (page) => {
    await startGame(page, /^Start costs/, Array.from({ length: 40 }, (_, seat) => `Player ${seat + 1}`));
    const links = await seatLinks(page);
    await button(page, "Go to the round").click();
    await pasteChat(page, await codesOf(page, links, 0), "40 of 40");
    await clearRound(page);
    await button(page, "Present").click();
    const chat = await codesOf(page, links, 1);

    await button(page, "Next round").click();
    await paste(page.locator(":focus"), chat);
    await clearRound(page);
    await button(page, "Copy the link to the results").click();

    await page.getByText("The link is copied.").waitFor();
    assert.equal(await page.locator(".league tbody tr").count(), 40);
    assert.equal(await page.locator(".league").getByText("no bid").count(), 0);
    for (const part of [".market", ".why", ".league"]) {
      const { y, height } = await page.locator(`.results ${part}`).boundingBox();
      assert.ok(y >= 0 && y + height <= 720, `${part} ends at ${y + height}`);
    }
  }, TRAINER));

test("a student's bid is checked as it is typed, and a reload keeps it with its code", () =>
  site.visit("#game", async (page) => {
    await startGame(page, /^Start costs/, ["Ana", "Dan"]);
    await site.visit((await seatLinks(page))[0], async (phone) => {
      const says = (text) => phone.locator(".bid .fault", { hasText: text }).first().waitFor();
      await button(phone, "+ Block to sell").dblclick();
      await says("Give the MW and the price");
      const block = phone.getByRole("group", { name: "Block to sell" });
      await block.getByLabel("MW", { exact: true }).fill("150");
      await block.getByLabel("EUR/MWh").fill("85,5");
      await says("Night: the orders add up to 300.0 MW, but the plant has 150.0 MW");
      assert.equal(await phone.locator(".bid > .primary").isEnabled(), false);
      await phone.getByRole("group", { name: "Step to sell" }).getByRole("button", { name: "Remove" }).click();
      await block.getByLabel("From").selectOption("Evening");
      await says(/interval/);
      await block.getByLabel("From").selectOption("Morning");
      await button(phone, "Make the code for round 1").click();
      const code = await phone.locator(".code output").innerText();
      await phone.reload();
      assert.equal(await phone.locator(".code output").innerText(), code);
      assert.equal(await block.getByLabel("EUR/MWh").inputValue(), "85.5");
      await block.getByLabel("EUR/MWh").fill("8");
      await phone.locator(".code").waitFor({ state: "detached" });

      await button(page, "Go to the round").click();
      await pasteChat(page, code.slice(0, -3), "0 of 2");
      await page.getByText("The last code of Ana is damaged or cut short").waitFor();
      await drop(page, { name: "WhatsApp Chat.txt", content: `01.01.2027, 10:00 - Ana: ${code}\r\n` });
      await page.getByText("1 of 2 bids are in").waitFor();
    }, PHONE);
  }, TRAINER));

test("one person plays alone, takes a clearing back, and opens the round in the sandbox under the seats' names", () =>
  site.visit("#game", async (page) => {
    await startGame(page, /^Merit order/, []);
    await page.getByLabel("EUR/MWh").fill("94");
    await button(page, "Bid, and clear the round").click();
    await page.getByText("Player: 992.00 EUR").waitFor();
    await page.locator(".actions summary").click();
    await button(page, "Reopen this round for bids").click();
    assert.equal(await page.getByLabel("EUR/MWh").inputValue(), "94");
    await button(page, "Undo").click();
    await page.locator(".actions summary").click();
    await button(page, "Open this round in the Auction view").click();
    await page.getByText("set by the sell order “Player 1.1”").waitFor();
  }));

test("a class of one sends its bid through the chat, like any other, whatever the name", () =>
  site.visit("#game", async (page) => {
    await startGame(page, /^Merit order/, ["Player"]);
    const links = await seatLinks(page);
    await page.locator(".actions .primary").click();
    await pasteChat(page, await codesOf(page, links, 0), "1 of 1");
    await clearRound(page);
    await page.locator(".why h3", { hasText: "Player" }).waitFor();
  }));

test("a saved game opens from any view, a latecomer takes a seat, and a new game costs no old one", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("stored/game-1.json"));
    await page.getByText("0 of 3 bids are in").waitFor();
    await paste(page.locator("body"), (await fixture("stored/bid-code-1.txt")).content.toString());
    await page.getByText("1 of 3 bids are in").waitFor();
    await button(page, "Seats").click();
    await page.getByRole("button", { name: /^Computer 4/ }).click();
    await enter(page.getByLabel("Player"), "Dan");
    await page.getByRole("img", { name: "The link as a QR code" }).waitFor();
    await page.keyboard.press("Escape");
    await page.evaluate(() => (window.print = () => (document.title = `printed ${document.querySelectorAll(".sheet .qr").length}`)));
    await button(page, "Print the QR codes").click();
    await page.waitForFunction(() => document.title === "printed 4");

    await page.locator("summary", { hasText: "Save" }).click();
    const file = await saved(page.getByRole("button", { name: /^The game/ }));
    assert.deepEqual(JSON.parse(file.content).seats.slice(0, 5), ["Ana", "Bogdan", "Carmen", "Dan", null]);
    const preset = JSON.parse((await fixture("stored/preset-1.json")).content);
    await drop(page, { name: "mine.json", content: JSON.stringify({ ...preset, title: { ro: "Jocul meu" } }) });
    await startGame(page, /^Jocul meu/, ["Eva"]);
    await button(page, "My games").click();
    await button(page, "Stored").click();
    await page.getByRole("button", { name: /^Dan/ }).waitFor();
  }));
