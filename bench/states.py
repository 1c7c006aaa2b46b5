"""The states in which `stress` interrupts a machine."""

from dataclasses import dataclass
from pathlib import Path

GAME = (Path(__file__).parent / "programs" / "game.bas").read_text()
HUGE = "".join(f"{n} A=A+1:B=B*2-A:IF A>B THEN PRINT {n:024}\n" for n in range(100, 65_000))
LONG = "".join(f"{n} A=1-A\n" for n in range(100, 30_100))
CHAIN = "".join(f"1{n} DEF FNA{n}(X)=FNA{n + 1}(X){f'+FNA{n + 1}(X)' * 19}\n" for n in range(9))
CHAIN += "19 DEF FNA9(X)=X\n20 A=FNA0(1):GOTO 20"


@dataclass
class State:
    """A cell to interrupt, and what is typed once before it."""

    name: str
    machine: str
    setup: str
    cell: str = "GOTO 10"
    may_end: bool = False
    edits: bool = False


def meg4(name: str, cell: str, may_end: bool = False) -> State:
    return State(name, "meg4", "", cell, may_end)


Z80_LOOP = "POKE 48896,60:POKE 48897,24:POKE 48898,253"  # INC A; JR back
M6502_LOOP = "POKE 1536,232:POKE 1537,76:POKE 1538,0:POKE 1539,6"  # INX; JMP back
SCRIBBLE = "10 GRAPHICS 8:COLOR 1\n20 PLOT RANDOM(300),0:DRAWTO RANDOM(300),150:GOTO 20"
SIREN = "10 FOR P=20 TO 200:SOUND 0,P,10,8:SOUND 1,P,8,4:NEXT P:GOTO 10"
CONFETTI = "FOR i = 1 TO 300\nfcirc(RND * 255, RND * 320, RND * 200, 6)\nNEXT i"
TRIANGLES = "FOR i = 1 TO 20000\nftri(i, 0, 0, 319, 0, 160, 199)\nNEXT i"

STATES = [
    State("compiled loop", "basic64k", "10 A=SIN(A)+1:GOTO 10"),
    State("compiled loop", "mc1000", "10 FOR I=1 TO 999:A=SIN(I):NEXT I:GOTO 10"),
    State("compiled loop", "bootbasic", "10 a=a+1\n20 goto 10"),
    State("compiled loop", "ossint", "10 GOSUB 20:GOTO 10\n20 A=1-A:RETURN"),
    meg4("compiled loop", "again:\na = 1 - a\ndelay(0)\nGOTO again", may_end=True),
    State("strings", "basic64k", '10 A$=STRING$(250,65):A=INSTR(A$,"AAB"):GOTO 10'),
    State("text flood", "basic64k", '10 PRINT "FLOOD";RND(1):GOTO 10'),
    State("text flood", "mc1000", '10 PRINT "FLOOD";RND(1):GOTO 10'),
    State("text flood", "ossint", '10 PRINT "FLOOD";RANDOM(99):GOTO 10'),
    meg4("text flood", '%frames 9999999\nSUB loop\nPRINT "FLOOD"; RND\nEND SUB'),
    State("Z80 code", "mc1000", Z80_LOOP, "CALL 48896"),
    State("6502 code", "ossint", M6502_LOOP, "A=USR(1536)"),
    State("prompt", "basic64k", "10 INPUT A"),
    State("prompt", "mc1000", "10 INPUT A"),
    State("wait", "ossint", "10 VBLANKWAIT:GOTO 10"),
    meg4("wait", "again:\ndelay(60000)\nGOTO again"),
    State("endless sound", "mc1000", "10 TEMPO 60,1,1\n20 SOUND 64,45,1:GOTO 20"),
    State("endless sound", "ossint", SIREN),
    State("held note", "ossint", "10 SOUND 0,121,10,8\n20 A=1-A:GOTO 20"),
    State("sending sound", "ossint", SIREN, "%seconds 120\nGOTO 10", may_end=True),
    State("filming", "ossint", SCRIBBLE, "%record\nGOTO 10"),
    meg4("filming", f"%frames 9999999\n{GAME}"),
    meg4("encoding a film", f"%frames 60\nSUB loop\n{CONFETTI}\nEND SUB", may_end=True),
    meg4("encoding pictures", CONFETTI + "\n%screen" * 50, may_end=True),
    meg4("heavy drawing", f"%frames 9999999\nSUB loop\n{TRIANGLES}\nEND SUB"),
    State("storing 4 MB", "basic64k", "10 END", HUGE + "RUN", may_end=True, edits=True),
    State("storing 30,000", "ossint", "10 END", LONG + "RUN", may_end=True, edits=True),
    meg4("compiling 30,000", "a = 1 - a\n" * 30_000, may_end=True),
    State("typing 30,000", "mc1000", "", "A=1-A\n" * 30_000, may_end=True),
    State("a long line", "basic64k", "", "A=1-A:" * 20_000, may_end=True),
    State("a long line", "mc1000", "", "A=1-A:" * 20_000, may_end=True),
    State("nested FN", "mc1000", CHAIN),
    State("mute voice", "ossint", "10 SOUND 0,14,12,8\n20 A=1-A:GOTO 20"),
    State("%play", "ossint", SCRIBBLE, "%play\nGOTO 10"),
    State("compiled loop", "gwbasic", "10 A=SIN(A)+1:GOTO 10"),
    State("text flood", "gwbasic", '10 PRINT "FLOOD";RND:GOTO 10'),
    State("heavy drawing", "gwbasic", "10 SCREEN 9\n20 C=C MOD 14+1:PAINT (9,9),C,15:GOTO 20"),
    State("endless sound", "gwbasic", '10 PLAY "CDEFG":GOTO 10'),
    State("compiled loop", "atari", "10 A=SIN(A)+1:GOTO 10"),
    State("text flood", "atari", '10 PRINT "FLOOD";RND(0):GOTO 10'),
    State("endless sound", "atari", SIREN),
    State("filming", "atari", SCRIBBLE.replace("RANDOM(300)", "RND(0)*300"), "%record\nGOTO 10"),
    meg4("%play", f"%play\n{GAME}"),
]
