:- encoding(utf8).

% Noun phrases. A case is nom, acc, or recipient (an indirect object, which must be able to
% receive). A nominal is told its determiner: sg, pl, none, or unbound for any number.

:- helper([determiner, possessor, rest_of_name, postmodifiers, aside]).

np(Case, Agreement) --> determiner(Determiner), nominal(Case, Determiner, Agreement, _),
    postmodifiers(Agreement).
np(Case, Agreement) --> nominal(Case, none, Agreement, _), postmodifiers(Agreement).
np(Case, Agreement) --> word(prp, Pronoun),
    { in_case(Case, Pronoun), pronoun_agreement(Pronoun, Agreement) }.
np(Case, sg) --> word(nn, Word), { class(Word, pron), in_case(Case, Word) },    % something new
    ( [] ; amod:adjp ), postmodifiers(sg).
np(Case, Agreement) --> word(dt, Word), { stands_alone(Word, Case, Rarity) },   % some of them
    rarity(Rarity), { pronoun_agreement(Word, Agreement) }, postmodifiers(Agreement).
np(Case, _) --> { Case \== recipient }, number, cost(1), postmodifiers(_).
np(Case, _) --> { Case \== recipient }, word([jj, jjr, jjs], Word), { quantifies(Word) },
    cost(1), postmodifiers(_).
np(Case, _) --> { Case \== recipient }, det:[the], cost(4), word([jj, jjr, jjs]),  % the second
    postmodifiers(_).
np(acc, sg) --> word(uh), cost(3).                      % said hello
np(acc, sg) --> det:[each], [other].
np(Case, _) --> { Case \== nom }, trace.

in_case(Case, Word) :-
    (   Case == nom
    ->  \+ ( has(Word, accusative), \+ has(Word, nominative) )
    ;   nonvar(Case)
    ->  \+ ( has(Word, nominative), \+ has(Word, accusative) )
    ;   true
    ).

pronoun_agreement(Word, Agreement) :-
    (   form(Word, i)
    ->  Agreement = i
    ;   ( has(Word, plural) ; has(Word, second) )
    ->  Agreement = pl
    ;   has(Word, singular)
    ->  Agreement = sg
    ;   true
    ).

stands_alone(Word, Case, Rarity) :-
    Case \== recipient,
    form(Word, Form),
    \+ memberchk(Form, [the, a, an, every, no]),
    (   class(Word, pron)
    ->  Rarity = usual
    ;   Rarity = rare
    ).

quantifies(Word) :-
    form(Word, Form),
    memberchk(Form, [many, few, several, much, more, most, less, enough]).

determiner(Number) --> det:word(det, Word), { tag(Word, dt), determiner_number(Word, Number) }.
determiner(_)      --> det:[a], amod:[few].
determiner(_)      --> nmod:poss:word('prp$').
determiner(_)      --> det:predet:word(pdt), ( det:word(dt) ; nmod:poss:word('prp$') ).
determiner(_)      --> ahead(pos), nmod:poss:genitive(2).

determiner_number(Word, Number) :-
    (   has(Word, singular)
    ->  Number = sg
    ;   has(Word, plural)
    ->  Number = pl
    ;   true
    ).

% The depth keeps "John's friend's" from being left recursive.
genitive(_) --> possessor, case:word(pos).
genitive(2) --> nmod:poss:genitive(1), nominal(acc, _, _, _), case:word(pos).

possessor --> nominal(acc, none, _, _).
possessor --> det:word(dt), nominal(acc, _, _, _).
possessor --> nmod:poss:word('prp$'), nominal(acc, _, _, _).

% The last argument is `nouns` where only nouns may follow: not "the soup excellent bread".
nominal(Case, Determiner, Agreement, _) --> word([nn, nns], Noun),
    { heads(Noun, Case, Determiner, Agreement, Rarity) }, rarity(Rarity).
nominal(Case, Determiner, Agreement, _) --> word(propn, Name),
    { heads(Name, Case, Determiner, Agreement, Rarity) }, rarity(Rarity), rest_of_name(Name).
nominal(Case, Determiner, Agreement, Start) --> { Start \== nouns }, amod:attribute,
    nominal(Case, Determiner, Agreement, _).
nominal(Case, Determiner, Agreement, Start) --> { Start \== nouns }, amod:attribute, punct:[','],
    cost(1.5), amod:attribute, nominal(Case, Determiner, Agreement, _).
nominal(Case, Determiner, Agreement, _) --> compound:word([noun, propn], Noun),
    { compounds(Noun, Rarity), ( class(Noun, propn) -> true ; Next = nouns ) },
    rarity(Rarity), cost(0.8), nominal(Case, Determiner, Agreement, Next).
nominal(Case, _, Agreement, Start) --> { Start \== nouns }, nummod:number, cost(0.2),
    nominal(Case, _, Agreement, _).
nominal(Case, _, _, _) --> { Case \== recipient }, word(noun), nummod:number, cost(1.2). % chapter 3
nominal(Case, _, _, _) --> { Case \== recipient }, word([sym, $]), nummod:number.
nominal(Case, Determiner, Agreement, _) --> compound:word(noun), nummod:number, cost(2),
    nominal(Case, Determiner, Agreement, nouns).
nominal(Case, Determiner, Agreement, _) --> ahead(hyph), compound:[_], punct:[-], cost(0.5),
    nominal(Case, Determiner, Agreement, nouns).
nominal(Case, _, sg, _) --> { Case \== recipient }, word([vbg, x, sym], Word),           % swimming
    { \+ class(Word, aux) }, cost(3).

heads(Noun, Case, Determiner, Agreement, Rarity) :-
    \+ class(Noun, pron),
    tag(Noun, Tag),
    (   memberchk(Tag, [nns, nnps])
    ->  Agreement = pl
    ;   Agreement = sg
    ),
    (   Case == recipient
    ->  once(( class(Noun, propn), \+ has(Noun, place) ; has(Noun, animate) ; has(Noun, group) ))
    ;   true
    ),
    determined(Noun, Determiner, Agreement, Rarity).

determined(Noun, Determiner, Number, Rarity) :-
    (   Determiner == none
    ->  (   ( Number == pl ; class(Noun, propn) ; has(Noun, mass) )
        ->  Rarity = usual
        ;   Rarity = unusual
        )
    ;   \+ Determiner \= Number,
        (   has(Noun, given_name)
        ->  Rarity = rare
        ;   class(Noun, propn)
        ->  Rarity = unusual
        ;   Rarity = usual
        )
    ).

% "The London office" and "sales figures", but not "Clara radishes" or "the girls pears".
compounds(Noun, Rarity) :-
    \+ class(Noun, pron),
    \+ has(Noun, given_name),
    (   tag(Noun, nns)
    ->  \+ has(Noun, animate),
        Rarity = rare
    ;   has(Noun, animate),
        \+ has(Noun, title)
    ->  Rarity = unusual
    ;   Rarity = usual
    ).

% "Mary Smith", but not "Bill Jill".
rest_of_name(_)     --> [].
rest_of_name(First) --> flat:word(propn, Next),
    { \+ ( has(First, given_name), has(Next, given_name) ) }, cost(0.6), rest_of_name(Next).
rest_of_name(_)     --> nummod:word(cd), cost(1).       % March 3

postmodifiers(_)         --> [].
postmodifiers(Agreement) --> nmod:island(pp(noun)), postmodifiers(Agreement).
postmodifiers(Agreement) --> acl:relcl:relative(Agreement).
postmodifiers(_)         --> cost(2), acl:relcl:contact_relative.
postmodifiers(Agreement) --> punct:[','], acl:relcl:relative(Agreement), comma, cost(0.5).
postmodifiers(_)         --> cost(2.2), acl:vp(passive).        % rumors hastily printed
postmodifiers(_)         --> cost(1.5), acl:vp(ing).
postmodifiers(_)         --> cost(1.3), acl:infinitive.
postmodifiers(_)         --> cost(1.5), open, no_marker, acl:infinitive, close.  % a book to read
postmodifiers(_)         --> cost(3), mark:[that], acl:s(bare). % the fact that she left
postmodifiers(_)         --> punct:[','], cost(3.5), appos:np(acc, _),
    ( punct:[','] ; cost(2) ).
postmodifiers(Agreement) --> aside, postmodifiers(Agreement).

aside --> punct:['('], ( appos:np(acc, _) ; nmod:pp(verb) ; parataxis:s(full) ; amod:adjp ),
    punct:[')'].

% yesterday; last year; every Monday
time_phrase --> word([nn, nnp], Word), { form(Word, Form), deictic(Form) }.
time_phrase --> det:word([dt, jj], Word), { form(Word, Form), picks_time(Form) },
    word([noun, propn], Noun), { has(Noun, time) }.
time_phrase --> nummod:number, word(noun, Noun), { has(Noun, time) }, ( cost(1.5) ; advmod:[ago] ).

deictic(Form) :-
    memberchk(Form, [today, tomorrow, tonight, yesterday]).

picks_time(Form) :-
    memberchk(Form, [all, each, every, last, next, that, this]).
