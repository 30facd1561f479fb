% A small grammar with its own words and no rule for conjunctions. Try:
%   syndeton expand --engine msg --grammar example.pl "John saw and Mary heard the train."

s --> np(Number), vp(Number).

np(sg)     --> name.
np(Number) --> det(Number), noun(Number).

vp(Number) --> verb(Number, intransitive).
vp(Number) --> verb(Number, transitive), np(_).

name --> [john] ; [mary] ; [bill].

det(_)  --> [the].
det(sg) --> [a] ; [an] ; [each].

noun(sg) --> [Word], { noun(Word, _) }.
noun(pl) --> [Word], { noun(_, Word) }.

verb(sg, Frame) --> [Word], { verb(Word, _, _, Frame) }.
verb(pl, Frame) --> [Word], { verb(_, Word, _, Frame) }.
verb(_,  Frame) --> [Word], { verb(_, _, Word, Frame) }.

noun(apple, apples).
noun(man,   men).
noun(pear,  pears).
noun(train, trains).

verb(eats,   eat,   ate,     transitive).
verb(hears,  hear,  heard,   transitive).
verb(laughs, laugh, laughed, intransitive).
verb(sees,   see,   saw,     transitive).
