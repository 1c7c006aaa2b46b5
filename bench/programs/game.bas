#!bas
' Gem Run: a game for the MEG-4. The arrows walk and space jumps.
' It plays by itself until a button is pressed.

DIM slime(6)
DIM pace(6)

' Each sprite is eight rows of letters, which pick colours from inks$.
inks$ = ".kwygGbBrsc"
DIM ink!(11)
DATA 0, 1, 21, 8, 9, 10, 4, 3, 28, 7, 19
DATA "gggggggg", "GgGGgGGg", "bGbbGbGb", "bbbbbbbb", "bbBbbbbb", "bbbbbBbb", "bBbbbbbb", "bbbbbbBb"
DATA "bbbbbbbb", "bbbbBbbb", "bBbbbbbb", "bbbbbbbB", "bbbBbbbb", "bbbbbbbb", "BbbbbBbb", "bbbbbbbb"
DATA "........", "..cwwc..", ".ccwccc.", ".cccccc.", "..cccc..", "...cc...", "........", "........"
DATA "..rrrr..", "..rrrrr.", "..ssks..", "..ssss..", ".syyyys.", "..yyyy..", "..k..k..", "..k..k.."
DATA "..rrrr..", "..rrrrr.", "..ssks..", "..ssss..", "..ysyy..", "..yyyy..", ".k....k.", ".k....k."
DATA "........", "........", "..rrrr..", ".rrrrrr.", "rwkrrwkr", "rrrrrrrr", "rrrkkrrr", ".rrrrrr."
DATA "........", "...ww...", ".wwwww..", "wwwwwww.", "wwwwwwww", ".wwwwww.", "........", "........"
' The tune, as pitches.
DATA 37, 41, 44, 41, 39, 42, 46, 42, 41, 44, 49, 44, 39, 42, 44, 32

SUB setup
  grass% = 1
  earth% = 2
  gem% = 3
  hero% = 4
  foe% = 6
  cloud% = 7
  columns% = 120
  FOR n = 1 TO 11
    READ ink!(n)
  NEXT n
  FOR n = grass% TO cloud%
    readSprite(n)
  NEXT n
  buildLevel()
  buildSounds()
  x = 40
  y = 100
  fall = 0
  facing% = 1
  score% = 0
  frame% = 0
  manual% = false
  music(0, 0, 120)
END SUB

SUB loop
  frame% = frame% + 1
  steer()
  collect()
  view% = clamp(x - 150, 0, columns% * 16 - 320)
  drawWorld(view%)
  moveSlimes(view%)
  spr(x - view%, y, hero% + frame% / 6 MOD 2, 1, 1, 2, 6 * (facing% < 0))
  text(21, 6, 6, 2, 1, 255, sprintf$("GEMS %02d", score%))
END SUB

SUB readSprite(sprite%)
  FOR row = 0 TO 7
    READ row$
    FOR column = 0 TO 7
      POKE $10000 + 256 * row + 8 * sprite% + column, inkOf%(PEEK(@row$ + column))
    NEXT column
  NEXT row
END SUB

FUNCTION inkOf%(letter%)
  FOR k = 1 TO 11
    IF PEEK(@inks$ + k - 1) = letter% THEN
      RETURN ink!(k)
    END IF
  NEXT k
  RETURN 0
END FUNCTION

SUB buildLevel
  FOR column = 0 TO columns% - 1
    top% = 10.5 + 1.4 * cos(column * 23)
    mset(column, top%, grass%)
    FOR row = top% + 1 TO 12
      mset(column, row, earth%)
    NEXT row
    IF column MOD 3 = 0 THEN
      mset(column, top% - 1 - column MOD 2, gem%)
    END IF
  NEXT column
  FOR k = 1 TO 6
    slime(k) = k * 270
    pace(k) = 0.3 + RND / 2
  NEXT k
END SUB

SUB buildSounds
  outw($20000, 16)
  outw($20004, 16)
  POKE $20007, 48
  memset($20008, 90, 8)
  memset($20010, -90, 8)
  outw($500, NOTE_E_6 + 256)
  outw($504, NOTE_C_4 + 256)
  FOR row = 0 TO 15
    READ pitch%
    outw($24000 + 16 * row, pitch% + 256)
  NEXT row
END SUB

FUNCTION solid%(px%, py%)
  tile% = mget!(px% / 16, py% / 16)
  RETURN tile% = grass% OR tile% = earth%
END FUNCTION

SUB steer
  manual% = manual% OR getpad%(0, 255)
  way% = (getpad%(0, BTN_R) > 0) - (getpad%(0, BTN_L) > 0)
  jump% = getpad%(0, BTN_A)
  IF NOT manual% THEN
    way% = facing% * (1 - 2 * (x < 4 OR x > columns% * 16 - 20))
    jump% = solid%(x + 8 + 14 * way%, y + 12)
  END IF
  IF way% THEN
    facing% = way%
    x = clamp(x + 2 * way% * NOT solid%(x + 8 + 6 * way%, y + 12), 0, columns% * 16 - 16)
  END IF
  fall = fall + 0.25
  y = y + fall
  IF fall > 0 AND solid%(x + 8, y + 16) THEN
    y = floor(y / 16) * 16
    fall = -4 * (jump% > 0)
  END IF
END SUB

SUB collect
  IF mget!((x + 8) / 16, (y + 8) / 16) = gem% THEN
    mset((x + 8) / 16, (y + 8) / 16, 0)
    score% = score% + 1
    sfx(0, 0, 255)
  END IF
END SUB

SUB drawWorld(scroll%)
  cls(18)
  fcirc(8, 270, 36, 18)
  FOR k = 0 TO 4
    spr((k * 83 + 2000 - scroll% / 4) MOD 380 - 40, 24 + k * 29 MOD 50, cloud%, 1, 1, 4, 0)
  NEXT k
  map(-(scroll% MOD 16), 0, scroll% / 16, 0, 21, 13, 2)
END SUB

SUB moveSlimes(scroll%)
  FOR k = 1 TO 6
    slime(k) = (slime(k) - pace(k) + columns% * 16 - 16) MOD (columns% * 16 - 16)
    ground% = 128
sink:
    ground% = ground% + 16
    IF NOT solid%(slime(k) + 8, ground%) THEN sink
    spr(slime(k) - scroll%, ground% - 16, foe%, 1, 1, 2, 0)
    IF abs(slime(k) - x) < 10 AND abs(ground% - 16 - y) < 10 AND fall >= 0 THEN
      fall = -5
      score% = score% - (score% > 0)
      sfx(1, 1, 255)
    END IF
  NEXT k
END SUB
