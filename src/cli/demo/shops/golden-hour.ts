import { WEATHER_ICONS } from "../art/icons";
import { beforeAndAfter, framedPrint, landscape, snapshots } from "../art/landscapes";
import { poster } from "../art/lettering";
import { logo } from "../art/logo";
import { BLUSH, LIME, MINT, PEACH, RED, SUN } from "../art/palette";
import { ALPS, COAST, DESERT, DUSK_PEAKS, MORNING_CITY, NIGHT_CITY, NIGHT_SEA, PINES } from "../art/scenes";
import type { DemoShop } from "./demo-shop";

export const GOLDEN_HOUR: DemoShop = {
  slug: "golden-hour",
  name: "Golden Hour",
  description: "Presets, picture packs and prints of wide open places. A demo shop.",
  logo: () => logo(WEATHER_ICONS.sun, PEACH, SUN),
  shippingRate: 900,
  products: [
    {
      name: "Desert Film Presets",
      category: "photography/presets",
      tags: ["presets", "film", "travel"],
      price: 2500,
      summary: "Warm sand, soft highlights and the grain of a roll left in the glovebox.",
      features: ["For raw files and JPEGs", "Desktop and phone versions", "A guide to adjusting them"],
      pictures: () => [beforeAndAfter("Desert Film", DESERT), landscape(DESERT)],
      file: "zip",
    },
    {
      name: "Alpine Dawn Print",
      category: "photography/prints",
      tags: ["print", "mountains", "wall art"],
      price: 4500,
      summary: "First light on a high ridge, printed with pigment inks on cotton paper.",
      features: ["Matte paper, 310 gsm", "Ships flat", "Frame not included"],
      pictures: () => [framedPrint(MINT, landscape(ALPS)), landscape(ALPS)],
      variants: [
        { name: "A4", stock: 40 },
        { name: "A3", stock: 25, price: 6500 },
        { name: "A2", stock: 3, price: 9500 },
      ],
    },
    {
      name: "City Nights Presets",
      category: "photography/presets",
      tags: ["presets", "city", "night"],
      price: 2200,
      summary: "Deep blues and clean neon, with skin that still looks like skin.",
      features: ["For raw files and JPEGs", "Noise settings for high ISO", "A guide to adjusting them"],
      pictures: () => [beforeAndAfter("City Nights", NIGHT_CITY)],
      file: "zip",
    },
    {
      name: "Wanderlust Picture Pack",
      category: "photography/stock",
      tags: ["travel", "backgrounds", "nature"],
      price: 3400,
      summary: "Coasts, peaks and deserts with room left for a headline.",
      features: ["Landscape and portrait crops", "No credit needed", "Licensed for commercial work"],
      pictures: () => [
        poster("Wanderlust", "Picture pack", LIME, snapshots([COAST, DUSK_PEAKS, DESERT]), "serif"),
      ],
      file: "zip",
    },
    {
      name: "Evergreen Presets",
      category: "photography/presets",
      tags: ["presets", "nature", "film"],
      price: 1900,
      summary: "Misty greens and gentle contrast for days under the trees.",
      features: ["For raw files and JPEGs", "Desktop and phone versions", "A guide to adjusting them"],
      pictures: () => [beforeAndAfter("Evergreen", PINES)],
      file: "zip",
    },
    {
      name: "Violet Ridge, Limited Print",
      category: "photography/prints",
      tags: ["print", "mountains", "limited"],
      price: 12000,
      summary: "The last ten minutes of a clear day, in a numbered edition of fifty.",
      features: ["A2 on cotton paper", "Numbered on the back", "Frame not included"],
      pictures: () => [framedPrint(BLUSH, landscape(DUSK_PEAKS))],
      stock: 0,
    },
    {
      name: "Rooftops Picture Pack",
      category: "photography/stock",
      tags: ["city", "backgrounds", "night"],
      price: 2900,
      summary: "Skylines from dawn to midnight, for covers, slides and websites.",
      features: ["Landscape and portrait crops", "No credit needed", "Licensed for commercial work"],
      pictures: () => [
        poster("Rooftops", "Picture pack", RED, snapshots([MORNING_CITY, NIGHT_SEA, NIGHT_CITY]), "serif"),
      ],
      file: "zip",
    },
  ],
};
