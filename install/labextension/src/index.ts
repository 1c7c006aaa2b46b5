import { cells } from "./cells";
import { flood } from "./flood";
import { highlight } from "./highlight";
import { lite } from "./lite";
import { stop } from "./stop";

export default [cells, flood, highlight, lite, stop];
