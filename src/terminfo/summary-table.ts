// What each capability is for: its name, the names of its parameters, a colon and a summary.
// Numbered and modified keys follow a pattern, so summaries.ts words those.
import type { Bytes } from "./bytes";

const SUMMARY_TABLE = `
bw: moving left from the first column wraps to the line above
am: text wraps at the right margin
xsb: F1 sends Escape and F2 sends Ctrl-C (Beehive)
xhp: writing over highlighted text leaves it highlighted
xenl: a newline straight after a wrap is ignored
eo: a space erases overstruck characters
gn: a generic type such as a dial-up line, not a real terminal
hc: prints on paper
km: has a Meta key that sets the eighth bit
hs: has a status line or a window title
in: insert mode tells blanks from untouched cells
da: lines scrolled off the top can come back
db: lines scrolled off the bottom can come back
mir: moving is safe in insert mode
msgr: moving is safe while attributes are on
os: writing over a character prints both
eslok: escape sequences work in the status line
xt: tabs erase what they pass, and highlighting is quirky
hz: cannot print a tilde
ul: an underscore underlines the character already there
xon: uses XON/XOFF flow control
nxon: padding is no use; it needs XON/XOFF
mc5i: text sent to the printer stays off the screen
chts: the cursor is hard to see
nrrmc: smcup does not undo rmcup
npc: has no pad character, so a delay is a pause
ndscr: lines scrolled out of the region can come back
ccc: the palette can be redefined
bce: erasing fills with the background colour
hls: colours are defined by hue, lightness and saturation
xhpa: hpa and mhpa move only to the right
crxm: a carriage return ends micro mode
daisy: changing the character set needs a person
xvpa: vpa and mvpa move only downwards
sam: printing in the last column returns the carriage
cpix: the character pitch changes the resolution
lpix: the line pitch changes the resolution
OTbs: Ctrl-H moves left (obsolete)
OTns: a screen that cannot scroll (obsolete)
OTnc: has no working carriage return (obsolete)
OTMT: has a Meta key (obsolete)
OTNL: a line feed also returns to the first column (obsolete)
OTpt: has hardware tab stops (obsolete)
OTxr: a carriage return erases the rest of the line (obsolete)
cols: width of the window, in columns
it: distance between tab stops at power-on
lines: height of the window, in lines
lm: lines of display memory; 0 if that varies
xmc: blank cells that a change of attribute takes up
pb: slowest line speed that needs padding
vt: number of the virtual terminal
wsl: width of the status line
nlab: how many soft labels there are
lh: height of a soft label
lw: width of a soft label
ma: how many attributes can be on at once
wnum: how many windows can be defined
colors: how many colours it can show
pairs: how many colour pairs it can show at once
ncv: bit mask of the attributes that clash with colour
bufsz: bytes that the printer buffers
spinv: vertical pins to the inch
spinh: horizontal dots to the inch
maddr: largest position in micro steps
mjump: largest move in micro steps
mcs: width of a character step in micro mode
mls: height of a line step in micro mode
npins: pins in the print head
orc: horizontal units to a character
orl: vertical units to a line
orhi: horizontal units to the inch
orvi: vertical units to the inch
cps: characters printed each second
widcs: width of a character step in double-width mode
btns: buttons on the mouse
bitwin: passes that each row of a bit image takes
bitype: kind of bit-image device
OTug: blank cells that underlining takes up (obsolete)
OTdC: delay after a carriage return (obsolete)
OTdN: delay after a newline (obsolete)
OTdB: delay after a backspace (obsolete)
OTdT: delay after a tab (obsolete)
OTkn: how many function keys there are (obsolete)
cbt: move back to the previous tab stop
bel: ring the bell
cr: move to the start of the line
csr top bottom: scroll only these lines
tbc: remove every tab stop
clear: clear the screen and go to the top left
el: erase to the end of the line
ed: erase to the end of the screen
hpa column: move the cursor to a column, from 0
cmdch: the character that starts commands, if it can be changed
cup row column: move the cursor to a row and column, from 0
cud1: move the cursor down one line
home: move the cursor to the top left
civis: hide the cursor
cub1: move the cursor left one column
mrcup row column: move to a position in display memory
cnorm: show the cursor again, as normal
cuf1: move the cursor right one column
ll: move the cursor to the bottom left
cuu1: move the cursor up one line
cvvis: make the cursor stand out more
dch1: delete one character
dl1: delete one line
dsl: turn the status line off
hd: move down half a line
smacs: start drawing lines and boxes
blink: start blinking text
bold: start bold text
smcup: switch to the alternate screen
smdc: start delete mode
dim: start dim text
smir: start insert mode
invis: start invisible text
prot: start protected text
rev: start reverse video
smso: start highlighted (standout) text
smul: start underlined text
ech count: blank out characters without moving
rmacs: stop drawing lines and boxes
sgr0: reset all attributes and colours
rmcup: return from the alternate screen
rmdc: end delete mode
rmir: end insert mode
rmso: end highlighted (standout) text
rmul: end underlined text
flash: flash the screen as a silent bell
ff: feed a new page
fsl: finish writing the status line or title
is1: first string that init sends
is2: second string that init sends
is3: last string that init sends
if: file whose contents init sends
ich1: insert one blank character
il1: insert one blank line
ip: padding after an inserted character
rmkx: return the keypad and arrow keys to normal
smkx: make the keypad and arrow keys send application codes
rmm: stop Meta setting the eighth bit
smm: make Meta set the eighth bit
nel: move to the start of the next line
pad: the character to pad with, if not NUL
dch count: delete characters
dl count: delete lines
cud count: move the cursor down
ich count: insert blank characters
indn count: scroll the text up
il count: insert blank lines
cub count: move the cursor left
cuf count: move the cursor right
rin count: scroll the text down
cuu count: move the cursor up
pfkey key text: make a function key type some text
pfloc key text: make a function key act on the terminal itself
pfx key text: make a function key send some text
mc0: print the screen
mc4: stop sending text to the printer
mc5: start sending text to the printer
rep character count: repeat a character, given by its code
rs1: first string that reset sends
rs2: second string that reset sends
rs3: last string that reset sends
rf: file whose contents reset sends
rc: put the cursor back where sc saved it
vpa row: move the cursor to a row, from 0
sc: save the cursor's position
ind: scroll the text up one line
ri: scroll the text down one line
sgr standout underline reverse blink dim bold invisible protected line-drawing: set all attributes at once, each 0 or 1
hts: set a tab stop in this column
wind top bottom left right: confine output to a window
ht: move to the next tab stop
tsl column: start writing the status line or title
uc: underline one character and move past it
hu: move up half a line
iprog: program that init and reset run
mc5p count: send the next bytes to the printer
rmp: padding after a character in insert mode
acsc: pairs that map line-drawing characters
pln label text: show text on a soft label
smxon: turn XON/XOFF flow control on
rmxon: turn XON/XOFF flow control off
smam: turn line wrapping on
rmam: turn line wrapping off
xonc: the character that resumes output
xoffc: the character that pauses output
enacs: make line drawing available
smln: show the soft labels
rmln: hide the soft labels
rfi: ask for the next input character
el1: erase to the start of the line
mgc: remove the left and right margins
smgl: set the left margin at this column
smgr: set the right margin at this column
fln: layout of the soft labels
sclk hour minute second: set the clock
dclk: show the clock
rmclk: hide the clock
cwin window top left bottom right: define a window
wingo window: switch to a window
hup: hang up the phone
dial number: dial a phone number
qdial number: dial a phone number without checking
tone: dial with tones
pulse: dial with pulses
hook: flash the phone's hook
pause: wait a few seconds while dialling
wait: wait for a dial tone
u6: form of the cursor position report
u7: ask for the cursor's position
u8: form of the terminal's identity report
u9: ask the terminal to identify itself
op: go back to the default colours
oc: go back to the default palette
initc index red green blue: redefine a colour; channels run from 0 to 1000
initp pair red green blue red green blue: redefine a pair's text and background colours
scp pair: use a colour pair
setf index: set the text colour, by the old numbering
setb index: set the background colour, by the old numbering
cpi pitch: set the characters to the inch
lpi pitch: set the lines to the inch
chr resolution: set the horizontal resolution
cvr resolution: set the vertical resolution
defc character width descender: define the shape of a character
swidm: start double-width printing
sdrfq: print in draft quality
sitm: start italic text
slm: start printing leftwards
smicm: start moving in micro steps
snlq: print in near-letter quality
snrmq: print in normal quality
sshm: start shadowed printing
ssubm: start subscript
ssupm: start superscript
sum: start feeding upwards
rwidm: end double-width printing
ritm: end italic text
rlm: end printing leftwards
rmicm: end moving in micro steps
rshm: end shadowed printing
rsubm: end subscript
rsupm: end superscript
rum: end feeding upwards
mhpa column: move to a column, in micro steps
mcud1: move down one micro step
mcub1: move left one micro step
mcuf1: move right one micro step
mvpa row: move to a row, in micro steps
mcuu1: move up one micro step
porder: which bit fires which pin of the print head
mcud count: move down in micro steps
mcub count: move left in micro steps
mcuf count: move right in micro steps
mcuu count: move up in micro steps
scs set: choose a character set
smgb: set the bottom margin at this line
smgbp row: set the bottom margin
smglp column: set the left margin
smgrp column: set the right margin
smgt: set the top margin at this line
smgtp row: set the top margin
sbim count: start a bit image
scsd set count: start defining a character set
rbim: end a bit image
rcsd set: finish defining a character set
subcs: characters that can be subscripts
supcs: characters that can be superscripts
docr: characters that return the carriage when printed
zerom: print the next character without moving
csnm set: name of a character set
kmous: how a mouse report starts
minfo: the mouse's status
reqmp: ask for the mouse's position
getm button: ask for mouse button events
setaf colour: set the text colour
setab colour: set the background colour
pfxl key text text: program a function key and its label
devt: languages and code sets that it supports
csin: prepare to use several code sets
s0ds: switch to code set 0
s1ds: switch to code set 1
s2ds: switch to code set 2
s3ds: switch to code set 3
smglr left right: set the left and right margins
smgtb top bottom: set the top and bottom margins
birep cell count: repeat a cell of a bit image
binel: go to the next row of a bit image
bicr: go to the start of this row of a bit image
colornm index: name of a colour
defbi column row width height: define the rectangle of a bit image
endbi: end the rectangle of a bit image
setcolor index: choose a ribbon colour
slines count: set the page length in lines
dispc character: show a character of the PC's set
smpch: start showing the PC's character set
rmpch: stop showing the PC's character set
smsc: start sending PC scan codes
rmsc: stop sending PC scan codes
pctrm: options of a PC terminal
scesc: escape for scan-code emulation
scesa: second escape for scan-code emulation
ehhlm: start horizontal highlighting
elhlm: start highlighting the left edge
elohlm: start highlighting the lower edge
erhlm: start highlighting the right edge
ethlm: start highlighting the top edge
evhlm: start vertical highlighting
sgr1 horizontal left-edge low right-edge top-edge vertical: set all the edge highlights at once, each 0 or 1
slength length: set the page length in hundredths of an inch
OTi2: extra string for init (obsolete)
OTrs: string for reset (obsolete)
OTnl: move down, if not by a line feed (obsolete)
OTbc: move left, if not by Ctrl-H (obsolete)
OTko: keys that send the same as an output capability (obsolete)
OTma: arrow keys as vi commands (obsolete)
OTG2: top left corner of a box (obsolete)
OTG3: bottom left corner of a box (obsolete)
OTG1: top right corner of a box (obsolete)
OTG4: bottom right corner of a box (obsolete)
OTGR: tee that points right (obsolete)
OTGL: tee that points left (obsolete)
OTGU: tee that points up (obsolete)
OTGD: tee that points down (obsolete)
OTGH: horizontal line of a box (obsolete)
OTGV: vertical line of a box (obsolete)
OTGC: crossing of two lines (obsolete)
meml: stop the lines above this one from scrolling
memu: let all lines scroll again
box1: characters for drawing a box
AX: understands the codes for the default colours
NQ: does not answer queries
RGB: setaf and setab take 24-bit colours
Su: can draw curly and coloured underlines
Tc: understands 24-bit colour sequences
XF: can report gaining and losing focus
XT: understands xterm's title and mouse sequences
CO: how many palette colours a direct-colour entry keeps
U8: in UTF-8, line drawing needs Unicode characters
BD: turn bracketed paste off
BE: turn bracketed paste on
Cr: give the cursor its default colour
Cs colour-name: set the cursor's colour
E0: go back to the normal character set
E3: clear the scrollback
Ms selection base64: copy to the clipboard
PE: how a bracketed paste ends
PS: how a bracketed paste starts
RV: ask for the terminal's version number
Rmol: end overlined text
S0 character: choose a character set by its letter
Se: give the cursor its default shape
Setulc rgb: set the underline's colour, as 0xRRGGBB
Smol: start overlined text
Smulx style: underline: 0 off, 1 plain, 2 double, 3 curly, 4 dotted, 5 dashed
Ss shape: set the cursor's shape: 1-2 block, 3-4 underline, 5-6 bar
Sync state: hold drawing back (1), or show it (2)
TS: start writing the window title
XM state: turn mouse reporting on (1) or off (0)
XR: ask for the terminal's name and version
fd: turn focus reporting off
fe: turn focus reporting on
kxIN: what gaining focus sends
kxOUT: what losing focus sends
rmxx: end struck-through text
setal index: set the underline's colour
setrgbb red green blue: set a 24-bit background colour
setrgbf red green blue: set a 24-bit text colour
smxx: start struck-through text
xm: form of a mouse report
`;

export interface Summary {
  readonly text: string;
  readonly parameters: readonly string[];
}

export function writtenSummary(name: Bytes): Summary | undefined {
  const start = Math.max(SUMMARY_TABLE.indexOf(`\n${name}: `), SUMMARY_TABLE.indexOf(`\n${name} `)) + 1;
  const colon = SUMMARY_TABLE.indexOf(": ", start);
  const [found, ...parameters] = SUMMARY_TABLE.slice(start, colon).split(" ");
  if (found !== name) return undefined;
  return { text: SUMMARY_TABLE.slice(colon + 2, SUMMARY_TABLE.indexOf("\n", colon)), parameters };
}
