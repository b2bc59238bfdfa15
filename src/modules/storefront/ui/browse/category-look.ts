import {
  BookOpenIcon,
  CameraIcon,
  CodeXmlIcon,
  GraduationCapIcon,
  HeadphonesIcon,
  type LucideIcon,
  PenToolIcon,
  ShapesIcon,
  ShirtIcon,
  TentIcon,
} from "lucide-react";

type Look = { icon: LucideIcon; tint: string };

const LOOKS: Record<string, Look> = {
  design: { icon: PenToolIcon, tint: "bg-pink" },
  audio: { icon: HeadphonesIcon, tint: "bg-lilac" },
  books: { icon: BookOpenIcon, tint: "bg-sun" },
  software: { icon: CodeXmlIcon, tint: "bg-mint" },
  photography: { icon: CameraIcon, tint: "bg-sky" },
  education: { icon: GraduationCapIcon, tint: "bg-peach" },
  clothing: { icon: ShirtIcon, tint: "bg-pink" },
  home: { icon: TentIcon, tint: "bg-mint" },
};

/** A subcategory looks like its parent. */
export function categoryLook(path: string = ""): Look {
  return LOOKS[path.split("/")[0] ?? ""] ?? { icon: ShapesIcon, tint: "bg-pink-soft" };
}
