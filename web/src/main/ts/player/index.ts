// The player: a machine's live screen, with its sound and controls.
//
//     const game = new Game(channel);
//     const view = new View(game, element, { playAgain });
//     ...
//     view.close();
//     game.close();

export type { Channel, FromMachine, ToMachine } from "./channel";
export { Game } from "./game";
export { View, type ViewOptions } from "./view";
