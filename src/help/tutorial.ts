// A name in braces stands for the keys that run that command now.
export const tutorialText = `A HANDS-ON TUTORIAL

This buffer is for practice. It is not a file, so change it as you like.
The keys that it names are the ones in force when it was opened.

"Ctrl-f" means: hold Ctrl, and press f. "Ctrl-x u" is two presses, one
after the other. If Alt is awkward on your keyboard, press and release
Esc instead. A line that starts with >> is something to try.

>> Press {next-page} to go on a page, and {previous-page} to come back.


1. GETTING OUT OF TROUBLE

{abort} cancels whatever is going on: a half-typed command, a question,
a search. {undo} takes back one step, and {redo} does it again.

>> Type a word here, then press {undo} until it has gone:


2. MOVING

The place where typing goes is called point. The arrow keys move it, and
so do these, which leave your hands where they are:

    a character    {backward-character} and {forward-character}
    a word         {backward-word} and {forward-word}
    a line         {up-line} and {down-line}
    a line's ends  {beginning-of-line} and {end-of-line}
    the buffer's   {goto-beginning} and {goto-end}

>> Go to the start of this line, and cross it one word at a time.

{argument} and a number before a command repeat it.

>> On the empty line below, press {argument}, type 30, and then type =


3. DELETING, KILLING AND YANKING

{delete-character} deletes the character after point. Larger pieces are killed
instead, which means that they are kept: {kill-word} kills a word, and
{kill-line} the rest of a line. {yank} yanks the latest kill back, and
{yank-pop} straight afterwards swaps it for an older one.

>> Kill the two words that do not belong:

    The tide comes in marmalade twice a trombone day.

>> Put these in order. Kill a line from its start with {kill-line}, and yank
   it where it belongs:

    Third, pour the water.
    First, fill the kettle.
    Second, let it boil.


4. THE REGION

{set-mark} sets the mark at point. The text between mark and point is the
region. {kill-region} kills it, and {copy-region} copies it.

>> Set the mark before "echo", move past it, copy it, and yank it twice:

    echo


5. SEARCHING AND REPLACING

{incremental-search} searches as you type. Press it again for the next match, and
Enter to stay there. {reverse-incremental-search} searches backward.

>> Search for "heron", and visit each one:

    A heron stood in the weir. No fish came near the heron.

{query-replace} asks for a text and its replacement, and stops at each
match: Space replaces it, and n skips it.

>> From the start of the line above about the weir, make it a stork.


6. KEYBOARD MACROS

{start-kbd-macro} starts recording your keys, and {end-kbd-macro} stops.
{last-kbd-macro} plays them again.

>> With point on "plums", record this: go to the start of the line, type
   a star, and go down a line. Then play it twice.

    plums
    pears
    figs


7. FILES, BUFFERS AND WINDOWS

    {find-file}: open a file. Tab completes its name.
    {save-file}: save it.
    {select-buffer}: switch to another buffer.
    {kill-buffer}: close a buffer.
    {split-window}: split the window in two.
    {next-window}: go to the next window.
    {one-window}: keep only this window.

>> Split this window, visit the other half, and go back to one window.


8. EVERYTHING ELSE

Every command has a name, and {named-command} runs any of them by it.

>> Press {named-command}, type count-l, and press Enter.

{help} is the way to the rest. At any prompt, it explains the command
that is asking.

    {search-help}: search the help as you type.
    {describe-key}: explain a key.
    {apropos}: list all that has to do with a word.
    {wall-chart}: chart every key.

>> Press {describe-key} and then {transpose-characters}. Use what you learn to mend "teh".

That is all. {kill-current-buffer} closes this buffer.
`;
