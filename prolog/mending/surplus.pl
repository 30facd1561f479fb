:- encoding(utf8).
:- module(surplus_mending,
          [ surplus_edit/4,             % +Coordination, +Verdict, -Conjunct, -Edit
            closing_comma/2             % +Coordination, -Comma
          ]).
:- use_module('../routines').
:- use_module('../english').
:- use_module('../scope/surroundings').
:- set_prolog_flag(optimise, true).

/** <module> Words and marks that have no work to do once a conjunct stands alone */

%!  surplus_edit(+Coordination, +Verdict, -Conjunct, -Edit) is nondet.
%   Edit takes such a word out of the sentence with Conjunct, or of all if Conjunct is unbound.

% "..., respectively."
surplus_edit(_, respective(Word), _, drop(Surplus)) :-
    (   Surplus = Word
    ;   Before is Word - 1,
        form(Before, ','),
        (   Surplus = Before
        ;   Surplus is Word + 1,
            form(Surplus, ','),
            \+ opens_phrase(Surplus)
        )
    ).
% "both", "either" and "alike", where the engine did not take them for correlatives.
surplus_edit(Coordination, _, _, drop(Word)) :-
    Coordination = coordination([conjunct(Core, Start, Last)|_], _, none),
    (   Word is Start - 1,
        Word > 0
    ;   dependent(Core, 'cc:preconj', Word),
        Word =< Last
    ),
    \+ ( relation(Word, Relation), memberchk(Relation, [nsubj, 'nsubj:pass', obj]) ),
    (   form(Word, both)
    ->  joined_by(Coordination, [and, &, as]),
        \+ ( own_element(Core, subject, Own), Own >= Start ),
        \+ ( Before is Word - 1, Before > 0, tag(Before, 'PRP'), predicate(Core) ),
        \+ ( predicate(Core), shared(Coordination, nsubj, Subject), plural(Subject),
             \+ relation(Word, 'cc:preconj') )
    ;   form(Word, either),
        disjunctive(Coordination)
    ).
% "men and women alike", "tea and coffee too"
surplus_edit(Coordination, _, _, drop(Word)) :-
    final_conjunct(Coordination, conjunct(_, _, End)),
    Next is End + 1,
    (   form(Next, alike)
    ->  Word = Next
    ;   closing_particle(Next, Last),
        between(Next, Last, Word)
    ).
% "but also mends them", "and Daniel did too", "not walk but rather run"
surplus_edit(Coordination, _, Conjunct, drop(Word)) :-
    Coordination = coordination([_|Later], _, Correlative),
    member(Conjunct, Later),
    Conjunct = conjunct(Core, First, Last),
    First < Last,
    (   form_in(First, [also, rather, instead, else]),
        \+ ( Next is First + 1, form_in(Next, [of, than]) ),
        \+ ( form(First, rather), \+ joined_by(Coordination, [but, or]) ),
        \+ ( form(First, rather), class_in(Core, ['ADJ', 'ADV']) ),
        Word = First
    ;   Correlative = Not-Only,
        Not < Only,
        dependent(Core, advmod, Word),
        form(Word, also)
    ;   From is max(First, Last - 1),
        between(From, Last, Particle),
        closing_particle(Particle, Last),
        (   Correlative \== none
        ;   \+ own_element(Core, subject, _)
        ;   link(gap(_, Host, _, _)),
            inside(Host, Conjunct)
        )
    ->  (   between(Particle, Last, Word)
        ;   Word is Particle - 1,
            form(Word, ',')
        )
    ).
% A word before the list is not shared by a conjunct that has its own: "a [cup] and [the saucer]".
surplus_edit(Coordination, _, Conjunct, drop(Word)) :-
    once(shared(Coordination, _, _)),
    Coordination = coordination([conjunct(Lead, Start, _)|Later], _, _),
    member(Conjunct, Later),
    displaced(Conjunct, Lead, Relations),
    shared(Coordination, Relation, Shared),
    (   memberchk(Relation, Relations)
    ->  true
    ;   negator(Shared),
        \+ ( form(Shared, never), disjunctive(Coordination) ),
        memberchk(aux, Relations)
    ),
    \+ ( role(Relation, auxiliary), shared(Coordination, nsubj, Subject), Subject > Shared,
         \+ memberchk(nsubj, Relations) ),
    phrase_words(Shared, Word),
    Word < Start.
% An adverb between subject and verb does not go before an auxiliary: "I wholly [agree] and [would add]".
surplus_edit(Coordination, _, Conjunct, drop(Adverb)) :-
    Coordination = coordination([conjunct(Lead, Lead, _)|Later], _, none),
    finite(Lead),
    Adverb is Lead - 1,
    dependent(Lead, advmod, Adverb),
    \+ negator(Adverb),
    \+ has(Adverb, sentence_adverb),
    own_element(Lead, subject, Subject),
    Subject < Adverb,
    member(Conjunct, Later),
    Conjunct = conjunct(_, First, _),
    class(First, 'AUX').
% "Please [call] and [if it is late, please write]"
surplus_edit(Coordination, _, Conjunct, drop(Please)) :-
    Coordination = coordination([conjunct(_, Start, _)|Later], _, _),
    Please is Start - 1,
    form(Please, please),
    member(Conjunct, Later),
    Conjunct = conjunct(_, First, Last),
    (   inner_element(Conjunct, subject, _)
    ->  true
    ;   once(( between(First, Last, Own), form(Own, please) ))
    ).
% "[There are not only ten] but [they all match]"
surplus_edit(Coordination, _, Conjunct, drop(Word)) :-
    Coordination = coordination([Conjunct, _], _, none),
    joined_by(Coordination, [but]),
    Conjunct = conjunct(_, First, Last),
    once(( between(First, Last, Not), words_at(Not, [not, only]) )),
    ( Word = Not ; Word is Not + 1 ).
% A contrast does not share a degree: "a little [slow] but [friendly]".
surplus_edit(Coordination, _, Conjunct, drop(Word)) :-
    Coordination = coordination([conjunct(Lead, Lead, _), Conjunct], _, _),
    joined_by(Coordination, [but]),
    class(Lead, 'ADJ'),
    Degree is Lead - 1,
    dependent(Lead, Relation, Degree),
    memberchk(Relation, [advmod, 'obl:unmarked', 'nmod:unmarked']),
    \+ negator(Degree),
    \+ has(Degree, sentence_adverb),
    phrase_words(Degree, Word).
% "Critics praised, but audiences ignored, her film"
surplus_edit(Coordination, _, _, drop(Comma)) :-
    closing_comma(Coordination, Comma).
% "I like it, but do you?": the first conjunct is no question.
surplus_edit(Coordination, _, Conjunct, replace(Mark, '.')) :-
    word_count(Mark),
    form(Mark, ?),
    Coordination = coordination(Conjuncts, _, _),
    lead(Coordination, Core),
    relation(Core, root),
    append(Earlier, [_], Conjuncts),
    member(Conjunct, Earlier),
    (   inner_element(Conjunct, subject, _)
    ->  true
    ;   tag(Core, 'VB'),
        last(Conjuncts, Question),
        asks(Question)
    ),
    \+ asks(Conjunct),
    \+ ( shared(Coordination, _, Word), ( finite(Word) ; tag_in(Word, ['WP', 'WRB', 'WDT']) ) ).

closing_particle(Word, Last) :-
    (   form_in(Word, [too, also, either, instead, likewise])
    ->  Last = Word
    ;   words_at(Word, [as, well]),
        Last is Word + 1
    ),
    Next is Last + 1,
    \+ ( word(Next), \+ punctuation(Next), \+ class(Next, 'CCONJ') ).

%   displaced(+Conjunct, +Lead, -Relations): Conjunct has no use for what Lead has by Relations.
displaced(Conjunct, Lead, Relations) :-
    Conjunct = conjunct(Core, _, _),
    Noun = [det, 'nmod:poss', amod, compound, nummod],
    (   (   inner_element(Conjunct, auxiliary, Auxiliary),
            finite(Auxiliary)
        ;   tag_in(Core, ['VBZ', 'MD'])
        ;   tag_in(Core, ['VBD', 'VBP']),
            \+ could_follow_auxiliary(Core, Lead)
        )
    ->  (   inner_element(Conjunct, subject, _)
        ->  Relations = [nsubj, 'nsubj:pass', expl, aux, 'aux:pass', cop, case|Noun]
        ;   Relations = [aux, 'aux:pass', cop, case|Noun]
        )
    ;   tag(Core, 'VBN'),
        has(Core, no_object),
        own_element(Lead, auxiliary, Be),
        relation(Be, 'aux:pass'),
        finite(Be)
    ->  Relations = ['aux:pass']
    ;   tag(Core, 'VB'),
        \+ tag(Lead, 'VB'),
        own_element(Lead, auxiliary, _)
    ->  Relations = ['aux:pass', cop, case|Noun]
    ;   inner_element(Conjunct, preposition, Preposition),
        Preposition < Core
    ->  Relations = [case|Noun]
    ;   (   inner_element(Conjunct, determiner, _)
        ;   tag(Core, 'PRP')
        ;   Conjunct = conjunct(_, Quantifier, _),
            form_in(Quantifier, [many, several, various, numerous]),
            \+ dependent(Lead, amod, _)
        ;   class(Core, 'PROPN'),
            has(Core, given_name),
            class(Lead, 'NOUN')
        ;   Conjunct = conjunct(Name, Name, Name),
            tag(Name, 'NNP'),
            shape(Name, title),
            has(Name, place),
            has(Lead, place),
            ( shape(Lead, upper) ; plural(Lead) )
        )
    ->  Relations = Noun
    ;   inner_element(Conjunct, quantity, Number),
        Number < Core,
        \+ ( own_element(Lead, quantity, Other), conjunct_of(Lead, First, _), inside(Other, First) )
    ->  Relations = [det, nummod]
    ;   inner_element(Conjunct, marker, Marker),
        form(Marker, Form),
        \+ ( dependent(Lead, mark, Own), \+ form(Own, Form) )
    ->  Relations = [mark]
    ;   class_in(Core, ['ADJ', 'VERB']),
        class(Lead, 'NOUN'),
        dependent(Lead, cop, _)
    ->  Relations = [case|Noun]
    ;   Conjunct = conjunct(_, Adjective, _),
        dependent(Core, amod, Adjective),
        tag(Adjective, 'JJ'),
        class(Lead, 'NOUN')
    ->  Relations = [compound]
    ).

%   Taggers confuse "dried" with the past tense and "dance" with the present.
could_follow_auxiliary(Verb, Lead) :-
    (   tag(Verb, 'VBP')
    ->  tag(Lead, 'VB')
    ;   tag(Lead, 'VBN'),
        \+ dependent(Verb, obj, _),
        has(Verb, needs_object)
    ).

%!  closing_comma(+Coordination, -Comma) is semidet.
%   The last conjunct is set off by a pair of commas or dashes, of which Comma is the second.

closing_comma(Coordination, Comma) :-
    Coordination = coordination([conjunct(Core, _, Last), conjunct(_, _, End)], _, _),
    Opening is Last + 1,
    form(Opening, Mark),
    memberchk(Mark, [',', --, —, –, -]),
    (   form(End, Mark)
    ->  Comma = End
    ;   Comma is End + 1,
        form(Comma, Mark)
    ),
    (   class(End, 'ADP'),
        class(Last, 'ADP')
    ->  true
    ;   \+ opens_phrase(Comma),
        \+ ends_fronted_phrase(Core, Comma)
    ).

opens_phrase(Comma) :-
    Next is Comma + 1,
    (   tag_in(Next, ['WDT', 'WP', 'WRB', 'CC', 'VBG', '\'\''])
    ->  true
    ;   phrase_at(Next, Next, Core),
        relation(Core, Relation),
        memberchk(Relation, [appos, advcl, acl, 'acl:relcl', parataxis, conj, vocative, discourse])
    ->  true
    ).

%   phrase_at(+Word, +First, -Core): a phrase that begins at First, or at the comma before it.
phrase_at(Word, _, Word).
phrase_at(Word, First, Core) :-
    head(Word, Head),
    Head > Word,
    extent(Head, Start, _),
    Start >= First - 1,
    phrase_at(Head, First, Core).

ends_fronted_phrase(Word, Comma) :-
    head(Word, Head),
    (   Head > Comma
    ->  relation(Word, Relation),
        memberchk(Relation, [advcl, obl, advmod, ccomp, parataxis, 'obl:unmarked']),
        \+ ( own_element(Head, subject, Subject), Subject < Word )
    ;   relation(Word, Relation),
        memberchk(Relation, [appos, 'acl:relcl']),
        extent(Word, First, _),
        Before is First - 1,
        ( form(First, ',') ; form(Before, ',') )
    ->  true
    ;   ends_fronted_phrase(Head, Comma)
    ).

asks(Conjunct) :-
    Conjunct = conjunct(Core, First, _),
    (   tag_in(First, ['WP', 'WRB', 'WDT'])
    ;   inner_element(Conjunct, subject, Subject),
        tensed_verb(Core, Verb),
        Verb < Subject,
        \+ ( own_element(Core, expletive, There), There < Verb )
    ),
    !.
