import { INTERFACE_ICONS, KITCHEN_ICONS, wallpaper } from "../art/icons";
import { landscape } from "../art/landscapes";
import { poster } from "../art/lettering";
import { logo } from "../art/logo";
import {
  BLUE,
  CREAM,
  LILAC,
  LIME,
  MINT,
  NAVY,
  ORANGE,
  PEACH,
  PINK,
  RED,
  SKY,
  SUN,
  TEAL,
} from "../art/palette";
import { calendar, checklist, fractionPies, worksheet } from "../art/paper";
import { rings } from "../art/patterns";
import { ALPS } from "../art/scenes";
import { videoLesson } from "../art/screens";
import type { DemoShop } from "./demo-shop";

export const BRIGHT_LESSONS: DemoShop = {
  slug: "bright-lessons",
  name: "Bright Lessons",
  description: "Short courses and printable worksheets for curious people of any age. A demo shop.",
  logo: () => logo(INTERFACE_ICONS.star, MINT, SUN),
  products: [
    {
      name: "Colour Theory in a Weekend",
      category: "education/courses",
      tags: ["course", "colour", "beginner"],
      price: 4900,
      summary: "Learn why some colours sing together, and build palettes on purpose.",
      features: ["Hue, value and contrast", "An exercise for each lesson", "Palettes to start from"],
      pictures: () => [
        poster(
          "Colour Theory",
          "Weekend course",
          CREAM,
          videoLesson(rings(400, 640, [RED, ORANGE, SUN, MINT, BLUE, LILAC]), PINK),
        ),
      ],
      file: "pdf",
    },
    {
      name: "Fun with Fractions",
      category: "education/worksheets",
      tags: ["maths", "kids", "printable"],
      price: 600,
      summary: "Halves, quarters and eighths, explained with a great deal of pie.",
      features: ["For ages seven to ten", "Three levels", "Answers included"],
      pictures: () => [
        poster("Fractions", "Printable worksheets", SKY, worksheet("How much pie?", SUN, fractionPies(PINK))),
      ],
      file: "pdf",
    },
    {
      name: "Draw Landscapes from Scratch",
      category: "education/courses",
      tags: ["course", "drawing", "beginner"],
      price: 3900,
      summary: "Four shapes and three tones are enough for a mountain range.",
      features: ["Depth, light and composition", "A project for each week", "Reference pictures"],
      pictures: () => [poster("Draw the Hills", "Four-week course", TEAL, videoLesson(landscape(ALPS), SUN))],
      file: "pdf",
    },
    {
      name: "Habit Tracker Printables",
      category: "education/worksheets",
      tags: ["planner", "printable", "productivity"],
      price: 400,
      summary: "Fill in a circle a day, and try not to break the chain.",
      features: ["Monthly and yearly sheets", "A4 and Letter", "Light on ink"],
      pictures: () => [
        poster("Good Habits", "Printable trackers", PINK, worksheet("Read every day", LILAC, calendar(MINT))),
      ],
      file: "pdf",
    },
    {
      name: "Freelance Starter Checklists",
      category: "education/worksheets",
      tags: ["business", "printable", "workbook"],
      price: 1200,
      summary: "Everything to settle before, during and after your first paid project.",
      features: ["Questions for a first call", "Working out a rate", "Chasing an invoice politely"],
      pictures: () => [
        poster("Go Freelance", "Checklists", NAVY, worksheet("First client", PEACH, checklist(LIME))),
      ],
      file: "pdf",
    },
    {
      name: "Home Coffee Masterclass",
      category: "education/courses",
      tags: ["course", "coffee", "beginner"],
      price: 2900,
      summary: "Better coffee from the gear that you already own.",
      features: ["Grind, water and time", "Recipes for five brewers", "A tasting journal"],
      pictures: () => [
        poster(
          "Better Coffee",
          "Masterclass",
          ORANGE,
          videoLesson(wallpaper(KITCHEN_ICONS.cup, CREAM), TEAL),
          "serif",
        ),
      ],
      file: "pdf",
    },
  ],
};
