import { WEATHER_ICONS } from "../art/icons";
import { landscape } from "../art/landscapes";
import { poster } from "../art/lettering";
import { logo } from "../art/logo";
import {
  BLUE,
  BLUSH,
  BRIGHTS,
  CREAM,
  FOREST,
  INK,
  LILAC,
  LIME,
  MINT,
  NAVY,
  PEACH,
  PLUM,
  RED,
  SAND,
  SKY,
  TEAL,
  WHITE,
} from "../art/palette";
import { PINES } from "../art/scenes";
import {
  appWindow,
  barChart,
  bigButton,
  codeLines,
  isometricBlocks,
  sprites,
  terminal,
  webPage,
} from "../art/screens";
import type { DemoShop } from "./demo-shop";

export const TINY_FORGE: DemoShop = {
  slug: "tiny-forge",
  name: "Tiny Forge",
  description: "Small, sharp tools for developers and game makers. A demo shop.",
  logo: () => logo(WEATHER_ICONS.bolt, BLUE, LIME),
  products: [
    {
      name: "Shipshape Release Tool",
      category: "software/tools",
      tags: ["cli", "developer", "productivity"],
      price: 4900,
      summary: "One command that tests, tags and publishes a release, and writes the changelog too.",
      features: ["A licence key for three machines", "Linux, macOS and Windows", "A year of updates"],
      pictures: () => [
        poster(
          "Shipshape",
          "Command-line tool",
          MINT,
          appWindow(
            INK,
            terminal("shipshape release", ["Tests passed", "Changelog written", "Version 2.4.0 is live"]),
          ),
        ),
      ],
      file: "zip",
      licenseKeys: true,
    },
    {
      name: "Afterglow Editor Theme",
      category: "software/themes",
      tags: ["theme", "developer", "dark"],
      price: 800,
      summary: "A dark theme with warm colours, for long evenings of reading code.",
      features: ["Editor and terminal colours", "Checked for contrast", "A light version too"],
      pictures: () => [
        poster("Afterglow", "Editor theme", PEACH, appWindow(NAVY, codeLines("afterglow", BRIGHTS))),
        poster(
          "Afterglow Light",
          "Editor theme",
          NAVY,
          appWindow(CREAM, codeLines("light", [RED, BLUE, TEAL, PLUM])),
        ),
      ],
      file: "zip",
    },
    {
      name: "Tiny Monsters Sprite Pack",
      category: "software/games",
      tags: ["pixel art", "games", "8-bit"],
      price: 1500,
      summary: "Small creatures with large personalities, for dungeons and space stations.",
      features: ["Idle, walk and hit frames", "One shared palette", "Cleared for commercial games"],
      pictures: () => [poster("Tiny Monsters", "Sprite pack", FOREST, sprites("monsters"))],
      file: "zip",
    },
    {
      name: "Focus Timer Pro",
      category: "software/tools",
      tags: ["productivity", "desktop", "focus"],
      price: 1200,
      summary: "A timer that sits in the menu bar and keeps notifications away until it rings.",
      features: ["A licence key for three machines", "Weekly reports", "Works offline"],
      pictures: () => [poster("Focus Timer", "Desktop app", BLUSH, bigButton("25:00", RED))],
      file: "zip",
      licenseKeys: true,
    },
    {
      name: "Isometric Island Tiles",
      category: "software/games",
      tags: ["games", "tiles", "geometric"],
      price: 2000,
      summary: "Grass, sand and stone blocks that stack into any island you can think of.",
      features: ["Ground, cliff and water tiles", "Vector sources", "Cleared for commercial games"],
      pictures: () => [poster("Island Tiles", "Isometric game assets", SKY, isometricBlocks("island", LIME))],
      file: "zip",
    },
    {
      name: "Longform Blog Theme",
      category: "software/themes",
      tags: ["theme", "website", "writing"],
      price: 3500,
      summary: "A quiet, quick theme that makes long articles pleasant to finish.",
      features: ["Footnotes and side notes", "Light and dark modes", "No script required"],
      pictures: () => [
        poster(
          "Longform",
          "Blog theme",
          SAND,
          appWindow(WHITE, webPage(["Notes from", "the hills"], MINT, landscape(PINES))),
          "serif",
        ),
      ],
      file: "zip",
    },
    {
      name: "Tally Dashboard Kit",
      category: "software/tools",
      tags: ["charts", "developer", "ui"],
      price: 5900,
      summary: "Charts and tables for an admin page that you will not be ashamed to show.",
      features: ["Bar, line and pie charts", "Usable by keyboard", "Source code included"],
      pictures: () => [
        poster("Tally", "Dashboard kit", PLUM, appWindow(WHITE, barChart("tally", [MINT, LILAC, PEACH]))),
      ],
      file: "zip",
      variants: [
        { name: "Personal", stock: null },
        { name: "Team", stock: null, price: 14900 },
      ],
    },
  ],
};
