:- encoding(utf8).
:- module(logic_conjunctions,
          [ conjunction/2,              % ?Words, ?Kind
            second_opener/2,            % ?Kind, ?Word
            separator/1,                % ?Mark
            correlative/2,              % ?Words, ?Kinds
            pairing_word/1,             % ?Word
            plural_of/2,                % ?Singular, ?Plural
            joint_number/5,             % +Kind, +Last, +Plural, -Number, -Cost
            penalty/2                   % ?What, ?Cost
          ]).

/** <module> What the MSG and RPM engines know of English conjunctions

These are words and weights, not grammar rules: where a conjunction may stand
is for each engine to work out. A cost of 1 is like a word's reading being
e times less likely than its best.
*/

%!  conjunction(?Words:list, ?Kind) is nondet.
%   These Words join two conjuncts. Kind is their operator in a logical form.

conjunction([and],            and).
conjunction([&],              and).
conjunction([as, well, as],   and).
conjunction([or],             or).
conjunction(['and/or'],       or).
conjunction([nor],            nor).
conjunction([but],            but).

%!  second_opener(?Kind, ?Word) is nondet.
%   After such a conjunction, Word may open a conjunct of any category.

second_opener(but, also).
second_opener(and, also).

%!  separator(?Mark) is nondet.
%   Mark may part the members of a list that a conjunction ends.

separator(',').
separator(;).

%!  correlative(?Words:list, ?Kinds:list) is nondet.
%   These Words announce a conjunction of one of these Kinds.

correlative([both],      [and]).
correlative([either],    [or]).
correlative([neither],   [nor]).
correlative([not, only], [but]).

%!  pairing_word(?Word) is nondet.
%   Word marks a linearization in several steps.

pairing_word(respectively).

%!  plural_of(?Singular, ?Plural) is nondet.
%   Names that grammars give to the two numbers. A grammar may add its own.

plural_of(sg,       pl).
plural_of(i,        pl).
plural_of(singular, plural).
plural_of(sing,     plur).
plural_of(sing,     plu).
plural_of(sing,     pl).
plural_of(sing,     plural).
plural_of(s,        p).

%!  joint_number(+Kind, +Last, +Plural, -Number, -Cost) is nondet.
%   The Number of a coordination whose last conjunct has the number Last.
%   "Ann and Bo sing"; "Ann or Bo sings"; less often "my friend and tutor sings".

joint_number(and,  _,    Plural, Plural, 0).
joint_number(and,  Last, _,      Last,   3).
joint_number(Kind, Last, _,      Last,   0) :- Kind \== and.
joint_number(Kind, _,    Plural, Plural, 1) :- Kind \== and.

%!  penalty(?What, ?Cost) is nondet.
%   What a reading pays for each of these, beside its words and rules.

penalty(raising,             0.5).      % the conjuncts share what follows them
penalty(gapping,             1.2).
penalty(doubled_preposition, 2).        % "in Paris [in London] and Mary in London"
penalty(split_noun_phrase,   1.5).      % "saw a [pear] and ate the pear"
penalty(restored_noun,       0.8).      % for each noun that a gap stands for
penalty(unlike_arguments,    0.3).      % the conjuncts bind an argument differently
penalty(conjunction_as_word, 4).        % a grammar's own rule takes the conjunction
penalty(unlike_first_words,  0.3).
penalty(unlike_cores,        0.3).
penalty(unlike_animacy,      0.5).
penalty(word_of_imbalance,   0.06).     % for each word by which one conjunct is longer
penalty(word_of_reach,       0.01).     % for each word of a first conjunct: innermost first
penalty(comma_between_words, 0.8).      % "A, and B", where neither is a clause
penalty(but_between_nouns,   2).
