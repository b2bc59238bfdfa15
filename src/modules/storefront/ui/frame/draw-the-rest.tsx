"use client";

import { useEffect } from "react";

async function drawOnePerFrame(): Promise<void> {
  const page = document.documentElement;
  if (page.hasAttribute("data-drawn")) return;
  for (const part of document.querySelectorAll<HTMLElement>(".drawn-later")) {
    await new Promise(requestAnimationFrame);
    part.style.contentVisibility = "visible";
  }
  page.toggleAttribute("data-drawn", true);
}

/**
 * Lays out what the first paint left out. Left so, those parts would clip their shadows, and their guessed heights
 * would spoil the way back to a scroll position.
 */
export function DrawTheRest(): null {
  useEffect(() => void drawOnePerFrame(), []);
  return null;
}
