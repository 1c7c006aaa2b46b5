package tenprint.dialect.meg4.keywords;

import tenprint.engine.syntax.Address;
import tenprint.engine.syntax.Keyword;
import tenprint.machine.meg4.Meg4;
import tenprint.machine.meg4.video.maze.Maze;
import tenprint.machine.meg4.video.space.Space;

/** Drawing in three dimensions. */
public final class SpaceKeywords {
  private final Space space;
  private final Maze mazeRenderer;

  SpaceKeywords(Meg4 machine) {
    space = machine.space();
    mazeRenderer = machine.maze();
  }

  @Keyword(
      name = "tri3d",
      syntax = "tri3d(c0, x0, y0, z0, c1, x1, y1, z1, c2, x2, y2, z2)",
      help =
          "Draws a lit triangle in space, with a colour at each corner. y is up and z is towards you; at z = 0 a unit is about a pixel, from the middle of the screen. It shows only while its corners run anticlockwise.",
      example = "tri3d(27, -90, -60, 0, 10, 90, -60, 0, 17, 0, 60, 0)")
  public void tri3d(
      int c0,
      int x0,
      int y0,
      int z0,
      int c1,
      int x1,
      int y1,
      int z1,
      int c2,
      int x2,
      int y2,
      int z2) {
    space.tri3d(c0, x0, y0, z0, c1, x1, y1, z1, c2, x2, y2, z2);
  }

  @Keyword(
      name = "tritx",
      syntax = "tritx(u0, v0, x0, y0, z0, u1, v1, x1, y1, z1, u2, v2, x2, y2, z2)",
      help =
          "Like tri3d, but covered with the sprite sheet. Each corner's u, v is a pixel of the sheet.",
      example =
          SpriteKeywords.WEDGE + "tritx(0, 15, -90, -60, 0, 23, 15, 90, -60, 0, 12, 0, 0, 60, 0)")
  public void tritx(
      int u0,
      int v0,
      int x0,
      int y0,
      int z0,
      int u1,
      int v1,
      int x1,
      int y1,
      int z1,
      int u2,
      int v2,
      int x2,
      int y2,
      int z2) {
    space.tritx(u0, v0, x0, y0, z0, u1, v1, x1, y1, z1, u2, v2, x2, y2, z2);
  }

  @Keyword(
      name = "mesh",
      syntax = "mesh(@vertices, @uvs, count, @triangles)",
      help =
          "Draws many triangles in space. A vertex is three words, and a uv two bytes. A triangle is three pairs of bytes: the number of a vertex, and of a uv or, if uvs is 0, a colour.",
      example =
          "DIM v#(3, 3)\nv#(2, 1) = 90\nv#(3, 2) = 90\nDIM t!(6)\nREAD t!(1), t!(2), t!(3), t!(4), t!(5), t!(6)\nDATA 0, 27, 1, 10, 2, 17\nmesh(@v#(1, 1), 0, 1, @t!(1))")
  public void mesh(@Address int vertices, @Address int uvs, int count, @Address int triangles) {
    space.mesh(vertices, uvs, count, triangles);
  }

  @Keyword(
      name = "maze",
      syntax =
          "maze(mx, my, across, down, scale, sky, ground, door, wall, object, count, @characters)",
      help =
          "Shows part of the map from inside, as the turtle sees it, and lets pad 0 walk it. A cell is 128 turtle steps. Tiles from door up are doors, from wall up walls, and from object up stand upright. A character is three integers: x, y and an object's tile.",
      example =
          SpriteKeywords.WEDGE
              + "FOR n = 0 TO 4\n  mset(n, 0, 1)\n  mset(0, n, 1)\n  mset(4, n, 1)\nNEXT n\nmove(320, 560, 0)\nmaze(0, 0, 5, 5, 0, 0, 0, 1, 1, 2, 0, 0)")
  public void maze(
      int mapX,
      int mapY,
      int across,
      int down,
      int scale,
      int sky,
      int ground,
      int door,
      int wall,
      int object,
      int count,
      @Address int characters) {
    mazeRenderer.maze(
        mapX, mapY, across, down, scale, sky, ground, door, wall, object, count, characters);
  }
}
