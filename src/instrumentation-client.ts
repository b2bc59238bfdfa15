// Next would load React, load its router, read the page's data and start rendering in one task, which freezes a slow phone.
setTimeout(() => import("react-dom/client"));
setTimeout(() => import("next/dist/client/components/app-router"));
setTimeout(() => import("next/dist/client/app-index"));

// What an empty `beforeInteractive` script leaves behind. Next then starts from a timer, which comes after those above.
Object.assign(self, { __next_s: [[0, { children: "" }]] });

export {};
