/*
 * Ordered choices, as --prefer takes them. The operators are listed from the loosest to the
 * tightest. What an item means is left to the ecosystem.
 */
grammar Preference;

preference  : choice EOF ;
choice      : implication ('else' implication)* ;
implication : disjunction ('implies' disjunction)* ;  // a implies (b implies c)
disjunction : conjunction ('or' conjunction)* ;
conjunction : negation ('and' negation)* ;
negation    : NOT* ('(' choice ')' | item) ;

// mutt   ocaml < 5   libc6 (>= 2.36)   "else" = 2
item  : name=(WORD | QUOTED) (bound | '(' bound ')')? ;
bound : RELATION version=(WORD | QUOTED) ;

NOT      : 'not' ;
RELATION : [<>=!]+ ;
QUOTED   : '"' ~'"'* '"' | '\'' ~'\''* '\'' ;
WORD     : ~[ \t\r\n()<>=!"']+ ;
BLANKS   : [ \t\r\n]+ -> skip ;
OTHER    : . ;  // in no rule, so that the parser reports it
