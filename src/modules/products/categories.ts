export type Category = { path: string; name: string; children: Category[] };

function category(slug: string, name: string, children: Record<string, string>): Category {
  return {
    path: slug,
    name,
    children: Object.entries(children).map(([child, name]) => ({
      path: `${slug}/${child}`,
      name,
      children: [],
    })),
  };
}

/** Products store these paths, so a path is never renamed or removed. */
export const CATEGORIES: Category[] = [
  category("design", "Design", {
    icons: "Icons",
    fonts: "Fonts",
    templates: "Templates",
    illustration: "Illustration",
  }),
  category("audio", "Music & audio", {
    samples: "Samples & loops",
    music: "Music",
    effects: "Sound effects",
  }),
  category("books", "Books", {
    fiction: "Fiction",
    guides: "Guides",
    comics: "Comics & zines",
    cooking: "Cooking",
  }),
  category("software", "Software", { tools: "Tools", themes: "Themes", games: "Games & assets" }),
  category("photography", "Photography", { presets: "Presets", stock: "Stock photos", prints: "Prints" }),
  category("education", "Education", { courses: "Courses", worksheets: "Worksheets" }),
  category("clothing", "Clothing", { tops: "Tops", outerwear: "Outerwear", accessories: "Accessories" }),
  category("home", "Home & gear", { outdoors: "Outdoors", kitchen: "Kitchen", stationery: "Stationery" }),
];

export const ALL_CATEGORIES: Category[] = CATEGORIES.flatMap((parent) => [parent, ...parent.children]);

export function findCategory(path: string): Category | undefined {
  return ALL_CATEGORIES.find((candidate) => candidate.path === path);
}
