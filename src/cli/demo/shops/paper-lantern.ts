import { KITCHEN_ICONS, WEATHER_ICONS } from "../art/icons";
import { landscape, withLighthouse } from "../art/landscapes";
import { logo } from "../art/logo";
import {
  CREAM,
  FOREST,
  LILAC,
  LIME,
  MINT,
  NAVY,
  PEACH,
  PINK,
  PLUM,
  RED,
  SAND,
  SKY,
  SUN,
  TEAL,
  WHITE,
} from "../art/palette";
import { book, comicPanels, emblem } from "../art/paper";
import { foliage } from "../art/patterns";
import { DESERT, NIGHT_CITY, NIGHT_SEA } from "../art/scenes";
import type { DemoShop } from "./demo-shop";

export const PAPER_LANTERN: DemoShop = {
  slug: "paper-lantern",
  name: "Paper Lantern",
  description: "A small press for novels, cookbooks and comics. A demo shop.",
  logo: () => logo(KITCHEN_ICONS.leaf, SUN, RED),
  products: [
    {
      name: "The Last Lighthouse",
      category: "books/fiction",
      tags: ["novel", "mystery", "ebook"],
      price: 900,
      summary: "The keeper has gone, the lamp is still lit, and the supply boat is not due for nine days.",
      features: ["A mystery in twelve chapters", "A map of the island", "Questions for book clubs"],
      pictures: () => [
        book({
          title: ["The Last", "Lighthouse"],
          label: "A novel",
          table: PEACH,
          jacket: NAVY,
          art: withLighthouse(NIGHT_SEA),
        }),
      ],
      file: "pdf",
    },
    {
      name: "One Bowl Suppers",
      category: "books/cooking",
      tags: ["recipes", "vegetarian", "ebook"],
      price: 1800,
      summary: "Weeknight dinners that leave one thing to wash up.",
      features: ["Soups, noodles and grains", "Metric and cup measures", "Shopping lists by season"],
      pictures: () => [
        book({
          title: ["One Bowl", "Suppers"],
          label: "Weeknight recipes",
          table: TEAL,
          jacket: CREAM,
          art: emblem(KITCHEN_ICONS.bowl, SUN, RED),
        }),
      ],
      file: "pdf",
    },
    {
      name: "Salt Road",
      category: "books/fiction",
      tags: ["novel", "adventure", "ebook"],
      price: 1100,
      summary: "Two sisters, one camel and a debt that must be paid on the far side of the desert.",
      features: ["An adventure in three parts", "A map of the route", "Questions for book clubs"],
      pictures: () => [
        book({
          title: ["Salt", "Road"],
          label: "A novel",
          table: SKY,
          jacket: RED,
          art: landscape(DESERT),
          face: "italic",
        }),
      ],
      file: "pdf",
    },
    {
      name: "Small Weather, Issue One",
      category: "books/comics",
      tags: ["comic", "zine", "free"],
      price: 0,
      summary: "A short comic about a cloud who would rather not rain. The first issue is free.",
      features: ["Full colour", "Pages for screens and for printing", "A look at the sketchbook"],
      pictures: () => [
        book({
          title: ["Small", "Weather"],
          label: "Issue one",
          table: LILAC,
          jacket: SUN,
          art: comicPanels(Object.values(WEATHER_ICONS)),
          face: "bold",
        }),
      ],
      file: "pdf",
    },
    {
      name: "Slow Bread",
      category: "books/cooking",
      tags: ["recipes", "baking", "ebook"],
      price: 2200,
      summary: "Sourdough for people with jobs: the dough does its work while you do yours.",
      features: ["Starting a starter", "Schedules for weekdays", "What went wrong, in pictures"],
      pictures: () => [
        book({
          title: ["Slow", "Bread"],
          label: "Sourdough at home",
          table: SAND,
          jacket: FOREST,
          art: emblem(KITCHEN_ICONS.bread, PEACH, CREAM),
        }),
      ],
      file: "pdf",
    },
    {
      name: "The Balcony Garden",
      category: "books/guides",
      tags: ["gardening", "botanical", "ebook"],
      price: 1500,
      summary: "Grow herbs, salad and tomatoes in two square metres.",
      features: ["Plans for sun and for shade", "A calendar, month by month", "Watering while you are away"],
      pictures: () => [
        book({
          title: ["The Balcony", "Garden"],
          label: "A growing guide",
          table: PINK,
          jacket: CREAM,
          art: foliage("balcony", FOREST, [MINT, LIME, PEACH]),
        }),
      ],
      file: "pdf",
    },
    {
      name: "Night Shift Stories",
      category: "books/fiction",
      tags: ["short stories", "city", "ebook"],
      price: 700,
      summary: "Nine people who are awake while the city sleeps, and the hour when their paths cross.",
      features: ["Nine linked stories", "An evening of reading", "Questions for book clubs"],
      pictures: () => [
        book({
          title: ["Night Shift", "Stories"],
          label: "Short fiction",
          table: SUN,
          jacket: PLUM,
          art: landscape(NIGHT_CITY),
          face: "bold",
        }),
      ],
      file: "pdf",
    },
    {
      name: "Snack Attack Zine",
      category: "books/comics",
      tags: ["comic", "zine", "food"],
      price: 500,
      summary: "The contents of a fridge stage a revolt. Nobody is spared, least of all the egg.",
      features: ["Full colour", "A fold-it-yourself edition", "A sheet of stickers to print"],
      pictures: () => [
        book({
          title: ["Snack", "Attack!"],
          label: "A kitchen comic",
          table: RED,
          jacket: WHITE,
          art: comicPanels(Object.values(KITCHEN_ICONS).slice(1)),
          face: "bold",
        }),
      ],
      file: "pdf",
    },
  ],
};
