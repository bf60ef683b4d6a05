/*
 * The structure of a CUDF 2.0 document: stanzas of fields.
 *
 * Every token is a whole line, because a line's first character decides what it is. A field's
 * value is the rest of its line joined with its continuation lines, each less its first
 * character. What the value may hold depends on the field's declared type: see CudfValue.g4.
 *
 * The grammar admits the harmless spellings of docs/cudf.md too, such as a capital in a key.
 * The reader warns of them, and refuses them under --strict.
 */
grammar CudfDocument;

document : BLANK* (stanza (BLANK+ stanza)* BLANK*)? EOF ;
stanza   : field+ ;
field    : FIELD CONTINUATION* ;

BLANK        : [ \t\r]* '\n' ;
COMMENT      : '#' REST -> skip ;
FIELD        : [a-zA-Z] [a-zA-Z0-9_-]* ':' REST ;
CONTINUATION : [ \t] REST ;
OTHER        : REST ;  // in no rule, so that the parser reports it

fragment REST : ~'\n'* '\n' ;
