:- encoding(utf8).

% Prepositional, adjective and adverb phrases, and numbers.

:- helper([preposition, attachment]).

% A phrase with "of" belongs to a noun; the others are a little likelier to go with the verb.
pp(Host) --> case:word(in, Word), { class(Word, adp) }, preposition, attachment(Host, Word),
    np(acc, _).
pp(Host) --> case:word([vbg, jj, rb], Word), { form(Word, Form), complex(Form, Second) },
    fixed:[Second], attachment(Host, Word), np(acc, _).
pp(_)    --> case:word(vbg, Word), { form(Word, Form), prepositional(Form) }, np(acc, _).
pp(noun) --> mark:word(sconj, Word), { form(Word, Form), memberchk(Form, [about, for, of]) },
    vp(ing), cost(0.3).

% out of; because of; up to
preposition --> [].
preposition --> fixed:[Second], { memberchk(Second, [of, to, from]) }, cost(1).

attachment(Host, Word) -->
    { form(Word, Form),
      (   Form == of
      ->  ( Host == verb -> Rarity = rare ; Rarity = usual )
      ;   Form == but
      ->  Rarity = rare
      ;   Rarity = usual
      )
    },
    rarity(Rarity),
    ( { Host == noun, Form \== of } -> cost(0.45) ; [] ).

complex(according, to).
complex(due,       to).
complex(instead,   of).
complex(next,      to).
complex(prior,     to).
complex(rather,    than).
complex(such,      as).

prepositional(Form) :-
    memberchk(Form, [concerning, excluding, following, including, regarding]).

% Before a noun.
attribute --> word(adj).
attribute --> word([vbn, vbg], Word), { class(Word, verb) }, cost(1.5).
attribute --> advmod:word([rb, rbr, rbs], Word), { grades(Word) }, cost(0.4), attribute.
attribute --> ahead(hyph), compound:[_], punct:[-], ( word([adj, noun, vbn, vbg, rp]) ; attribute ).
attribute --> [Word], { suspended(Word) }, cost(1).     % short- and long-term

suspended(Word) :-
    atom(Word),
    atom_concat(Stem, -, Word),
    Stem \== ''.

% After a verb.
adjp --> word(adj).
adjp --> word(adj), obl:pp(noun).                       % proud of her
adjp --> word(adj), xcomp:infinitive.
adjp --> word(adj), open, no_marker, xcomp:infinitive, close, cost(0.3).        % easy to use
adjp --> word(adj), ( ccomp:complement_clause ; ccomp:s(bare), cost(2.5) ).
adjp --> advmod:word([rb, rbr, rbs], Word), { grades(Word) }, cost(0.2), adjp.
adjp --> ahead(hyph), compound:[_], punct:[-], word([adj, noun, vbn, vbg, rp]).
adjp --> obl:unmarked:time_phrase, word(adj), cost(1).  % ten years old

% An adverb modifies a verb or a clause, or says where something is.
adverb(Use) --> word([rb, rbr, rbs], Word), { adverbial(Use, Word) }.
adverb(Use) --> advmod:word([rb, rbr, rbs], Word), { grades(Word) }, cost(0.4), adverb(Use).

% "Respectively" pairs conjuncts off, which is more than an adverb can do.
adverbial(Use, Word) :-
    form(Word, Form),
    \+ memberchk(Form, [respectively, very, quite, this, that, no, neither, any]),
    (   ( Use == place ; Use == clause )
    ->  \+ lemma(Word, not)
    ;   true
    ),
    \+ ( Use == place, ( atom_concat(_, ly, Form) ; memberchk(Form, [also, either, too]) ) ).

grades(Word) :-
    form(Word, Form),
    (   memberchk(Form, [almost, as, far, less, least, more, most, much, pretty, quite, rather, so,
                         somewhat, too, very, well])
    ->  true
    ;   Form \== respectively,
        atom_concat(_, ly, Form)
    ).

number --> word(cd).
number --> compound:word(cd), number, cost(0.5).        % two hundred
number --> advmod:[Word], { memberchk(Word, [about, almost, around, nearly, only, over]) },
    number, cost(0.5).
number --> advmod:[Word], { memberchk(Word, [fewer, less, more]) }, fixed:[than], number.
number --> advmod:[at], fixed:[Word], { memberchk(Word, [least, most]) }, number.
