import { INTERFACE_ICONS, iconSheet, KITCHEN_ICONS, WEATHER_ICONS } from "../art/icons";
import { landscape } from "../art/landscapes";
import { poster } from "../art/lettering";
import { logo } from "../art/logo";
import {
  BLUE,
  BLUSH,
  CREAM,
  FOREST,
  INK,
  LILAC,
  LIME,
  MINT,
  NAVY,
  ORANGE,
  PEACH,
  PINK,
  PLUM,
  RED,
  SKY,
  SUN,
  TEAL,
  WHITE,
} from "../art/palette";
import { book } from "../art/paper";
import { foliage, labelled, rings, specimen, tiles } from "../art/patterns";
import { DESERT } from "../art/scenes";
import { appWindow, barChart, phones, webPage } from "../art/screens";
import type { DemoShop } from "./demo-shop";

export const PIXEL_PRESS: DemoShop = {
  slug: "pixel-press",
  name: "Pixel Press",
  description: "Icons, alphabets, patterns and templates for people who make things on screens. A demo shop.",
  logo: () => logo(INTERFACE_ICONS.cursor, PINK, WHITE),
  products: [
    {
      name: "Everyday Interface Icons",
      category: "design/icons",
      tags: ["icons", "svg", "ui"],
      price: 2400,
      summary: "The icons that every app needs, drawn on one 24-pixel grid with one stroke weight.",
      features: ["Outline and filled styles", "Editable strokes", "Licensed for commercial work"],
      pictures: () => [
        iconSheet("Everyday Icons", INTERFACE_ICONS, PINK, SUN),
        iconSheet("In mint", INTERFACE_ICONS, CREAM, MINT),
        iconSheet("In lilac", INTERFACE_ICONS, SUN, LILAC),
      ],
      file: "zip",
    },
    {
      name: "Bauhaus Pattern Kit",
      category: "design/illustration",
      tags: ["patterns", "geometric", "svg"],
      price: 1800,
      summary: "Circles, arcs and stripes that snap together into posters, packaging and wallpaper.",
      features: ["Tiles that repeat without a seam", "Three colourways", "Vector artwork at any size"],
      pictures: () => [
        labelled("Bauhaus Kit", "Seamless patterns", tiles("bauhaus", [RED, CREAM, BLUE, SUN, INK])),
        tiles("garden", [FOREST, MINT, CREAM, PEACH]),
        tiles("candy", [PINK, PLUM, CREAM, ORANGE]),
      ],
      file: "zip",
    },
    {
      name: "Marquee Serif Alphabet",
      category: "design/fonts",
      tags: ["lettering", "serif", "branding"],
      price: 3200,
      summary:
        "High-contrast letters for mastheads, wine labels and anything else that should look expensive.",
      features: ["Capitals, small letters and figures", "Outlines ready for logos", "A printable specimen"],
      pictures: () => [specimen("Marquee Serif", "Ag", "serif", FOREST, RED)],
      file: "zip",
    },
    {
      name: "Launch Day Landing Page",
      category: "design/templates",
      tags: ["website", "template", "ui"],
      price: 2900,
      summary: "A one-page site that explains a product in the time it takes to scroll.",
      features: [
        "Hero, pricing and questions sections",
        "Layouts for phone and desktop",
        "A colour and type guide",
      ],
      pictures: () => [
        poster(
          "Launch Day",
          "Landing page template",
          SKY,
          appWindow(WHITE, webPage(["Ship it", "today."], PINK, rings(400, 800, [SUN, ORANGE, PINK, CREAM]))),
        ),
      ],
      file: "zip",
    },
    {
      name: "Fair Weather Icons",
      category: "design/icons",
      tags: ["icons", "svg", "weather"],
      price: 1200,
      summary: "Sun, storm and everything between, clear enough for a watch face.",
      features: ["Day and night versions", "Readable from 16 pixels", "Licensed for commercial work"],
      pictures: () => [iconSheet("Fair Weather", WEATHER_ICONS, BLUE, SUN)],
      file: "zip",
    },
    {
      name: "Wild Garden Botanicals",
      category: "design/illustration",
      tags: ["patterns", "botanical", "print"],
      price: 2200,
      summary: "Cut-paper sprigs for invitations, fabric and wrapping paper.",
      features: [
        "Single sprigs and full repeats",
        "Light and dark grounds",
        "Colours that are easy to change",
      ],
      pictures: () => [
        labelled("Wild Garden", "Botanical patterns", foliage("wild", BLUSH, [FOREST, RED, TEAL]), "italic"),
        foliage("night", NAVY, [MINT, PINK, SUN]),
      ],
      file: "zip",
    },
    {
      name: "Pitch Perfect Slide Deck",
      category: "design/templates",
      tags: ["slides", "template", "business"],
      price: 3900,
      summary: "Slides that put the number first and leave the audience time to read it.",
      features: [
        "Chart, team and roadmap layouts",
        "Notes on what each slide is for",
        "Light and dark themes",
      ],
      pictures: () => [
        poster("Pitch Perfect", "Slide deck", LIME, appWindow(CREAM, barChart("pitch", [BLUE, PINK, SUN]))),
      ],
      file: "pdf",
    },
    {
      name: "Chunky Grotesk Alphabet",
      category: "design/fonts",
      tags: ["lettering", "sans", "posters"],
      price: 2800,
      summary: "Heavy, friendly letters that can be read from across the street.",
      features: [
        "Capitals, small letters and figures",
        "Tight spacing for headlines",
        "A printable specimen",
      ],
      pictures: () => [specimen("Chunky Grotesk", "Rk", "bold", SUN, PINK)],
      file: "zip",
    },
    {
      name: "Café Menu Icons",
      category: "design/icons",
      tags: ["icons", "svg", "food"],
      price: 1400,
      summary: "Cups, bowls and bakes for menus, chalkboards and delivery apps.",
      features: ["Drinks, dishes and diet marks", "Works in a single colour", "Licensed for commercial work"],
      pictures: () => [iconSheet("Café Menu", KITCHEN_ICONS, PEACH, MINT)],
      file: "zip",
    },
    {
      name: "Story Studio Social Templates",
      category: "design/templates",
      tags: ["social", "template", "branding"],
      price: 1900,
      summary: "A month of posts and stories that look as if they belong together.",
      features: ["Portrait and square formats", "Launch, quote and sale layouts", "A simple posting plan"],
      pictures: () => [
        poster(
          "Story Studio",
          "Social templates",
          LILAC,
          phones([
            tiles("story", [PINK, CREAM, RED]),
            landscape(DESERT),
            foliage("story", CREAM, [FOREST, TEAL]),
          ]),
        ),
      ],
      file: "zip",
    },
    {
      name: "Good Vibrations Backgrounds",
      category: "design/illustration",
      tags: ["backgrounds", "retro", "print"],
      price: 900,
      summary: "Warm seventies stripes for record sleeves, slides and desktops.",
      features: ["Sunset and poolside colours", "Vector artwork at any size", "Licensed for commercial work"],
      pictures: () => [
        labelled(
          "Good Vibrations",
          "Retro backgrounds",
          rings(640, 180, [RED, ORANGE, SUN, CREAM, TEAL]),
          "serif",
        ),
      ],
      file: "zip",
    },
    {
      name: "The Logo Workbook",
      category: "books/guides",
      tags: ["branding", "ebook", "workbook"],
      price: 1600,
      summary: "Go from a blank page to a mark that you can defend, one exercise at a time.",
      features: ["Questions to ask a client", "Sketching drills", "A checklist for the hand-over"],
      pictures: () => [
        book({
          title: ["The Logo", "Workbook"],
          label: "Pixel Press",
          table: MINT,
          jacket: INK,
          art: tiles("logo", [PINK, CREAM, INK, SUN]),
          face: "bold",
        }),
      ],
      file: "pdf",
    },
  ],
};
