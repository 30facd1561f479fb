:- encoding(utf8).
:- module(remnant_patterns, []).
:- use_module('../routines').
:- use_module('../english').
:- set_prolog_flag(optimise, true).

/** <module> Conjuncts with no verb: gapping, argument clusters and stripping

The phrases of such a conjunct are its _remnants_. Each is matched, in order,
with a _correlate_ in the nearest full conjunct before it. The words of that
conjunct that are in no correlate are the antecedent.
*/

%!  zeroing(gapping, +Conjunct, -Links) is nondet.
%   The verb is left out between two or more remnants, with any infinitives below it.
%   "He played the piano and she [played] the drums".
zeroing(gapping, Conjunct, Links) :-
    dependent_remnants(Conjunct, Remnants),
    aligned(Conjunct, Remnants, Verb, Correlate, Links),
    Correlate < Verb.

%!  zeroing(argument_cluster, +Conjunct, -Links) is nondet.
%   The verb is left out before two or more of its objects and adjuncts.
%   "I gave Mary a nickel and [gave] Harry a dime".
zeroing(argument_cluster, Conjunct, Links) :-
    dependent_remnants(Conjunct, Remnants),
    aligned(Conjunct, Remnants, Verb, Correlate, Links),
    Correlate > Verb.

%!  zeroing(stripping, +Conjunct, -Links) is nondet.
%   All of a clause is left out but one phrase, which "too" or "not" often marks.
%   "He ate supper and she [ate supper] too". "He left and [he left] fast".
%   "It fixes the crash but [it fixes] not the leak".
zeroing(stripping, Conjunct, [rating(Rating)|Links]) :-
    lone_remnant(Conjunct, Remnant, noun_phrase),
    full_conjunct(Conjunct, Full, Verb),
    correlate(Full, Correlate),
    likeness(Remnant, Correlate, Likeness),
    Correlate = phrase(Core, _, _, _),
    stripping_cue(Conjunct, Core, Verb, Cue),
    links(Full, [Remnant-Correlate], Verb, _, Links),
    Rating is min(Likeness, 1) + Cue.
zeroing(stripping, Conjunct, [nullc(First, linkc([From-To])), rating(Rating)]) :-
    lone_remnant(Conjunct, _, Category),
    memberchk(Category, [adverb_phrase, preposition_phrase, adjective_phrase]),
    Conjunct = conjunct(Core, First, Last),
    \+ ( First == Last, ( negator(Core) ; additive(Core) ; form(Core, so) ) ),
    \+ form(First, so),
    \+ tag(First, 'WRB'),
    \+ ( Category == adverb_phrase, Last - First > 2, \+ form_in(First, [not, only]) ),
    full_conjunct(Conjunct, conjunct(Verb, From, To), _),
    % After "or", a phrase replaces one of the clause, and is not added to it.
    \+ ( Or is First - 1, form(Or, or) ),
    (   Category == adjective_phrase
    ->  has(Core, flat_adverb),
        Core == Last,
        finite(Verb),
        \+ has(Verb, linking),
        Rating = -2
    ;   form_in(First, [not, only, never, just])
    ->  Rating = 0
    ;   Rating = -1.5
    ).
zeroing(stripping, conjunct(Core, First, _), [nullc(First, linkc([From-To])), shared]) :-
    form(First, not),
    Core \== First,
    \+ predicate(Core),
    conjunct_of(Core, _, coordination([conjunct(Correlate, Start, _)|_], _, none)),
    \+ predicate(Correlate),
    head(Correlate, Verb),
    Verb < Start,
    predicate(Verb),
    once(first_element(Verb, subject, Subject)),
    head(Subject, Verb),
    extent(Subject, From, _),
    To is Start - 1,
    From =< To.

%   A phrase is phrase(Core, First, Last, Category).
dependent_remnants(conjunct(Core, First, Last), Remnants) :-
    findall(Orphan, dependent(Core, orphan, Orphan), [Second|Others]),
    remnants([Core, Second|Others], First, Last, Remnants).

remnants([Core], First, Last, [phrase(Core, First, Last, Category)]) :-
    !,
    category(conjunct(Core, First, Last), Category).
remnants([Core, Next|Cores], First, Last, [phrase(Core, First, End, Category)|Remnants]) :-
    extent(Next, Start, _),
    End is Start - 1,
    category(conjunct(Core, First, End), Category),
    remnants([Next|Cores], Start, Last, Remnants).

lone_remnant(Conjunct, phrase(Core, First, End, Category), Category) :-
    Conjunct = conjunct(Core, First, Last),
    previous_conjunct(Conjunct, conjunct(Previous, _, _)),
    predicate(Previous),
    \+ predicate(Core),
    \+ dependent(Core, orphan, _),
    category(Conjunct, Category),
    (   between(Core, Last, Particle),
        Particle > Core,
        ( additive(Particle) ; form(Particle, ',') ; negator(Particle) ),
        Last - Particle =< 2
    ->  End is Particle - 1
    ;   End = Last
    ).

%   full_conjunct(+Conjunct, -Full, -Verb): the nearest earlier conjunct with a verb.
full_conjunct(Conjunct, Full, Verb) :-
    previous_conjunct(Conjunct, Previous),
    Previous = conjunct(Core, _, _),
    (   predicate(Core)
    ->  Full = Previous,
        verb_group(Core, Verbs),
        once(( member(Verb, Verbs), inside(Verb, Full) ))
    ;   dependent(Core, orphan, _),
        full_conjunct(Previous, Full, Verb)
    ).

aligned(Conjunct, Remnants, Verb, FirstCorrelate, [rating(Rating)|Links]) :-
    \+ ( member(phrase(Particle, _, _, _), Remnants), ( additive(Particle) ; negator(Particle) ) ),
    full_conjunct(Conjunct, Full, Verb),
    findall(Start-Phrase, ( correlate(Full, Phrase), arg(2, Phrase, Start) ), Keyed),
    keysort(Keyed, Sorted),
    match(Remnants, Sorted, 0, Pairs, Likeness),
    Pairs = [_-phrase(FirstCorrelate, _, _, _), _|_],
    links(Full, Pairs, Verb, Cost, Links),
    cutting_cost(Remnants, Cutting),
    Rating is Likeness - Cost - Cutting.

%   Two words that make a good noun phrase are seldom two remnants: "two chairs", "Lima, Peru".
cutting_cost([_], 0).
cutting_cost([phrase(_, _, Last, _), Next|Remnants], Total) :-
    arg(2, Next, First),
    (   class_in(Last, ['DET', 'NUM', 'ADJ']),
        class(First, 'NOUN')
    ->  Cost = 3
    ;   class(First, 'PROPN'),
        (   class(Last, 'PROPN')
        ;   form(Last, ','),
            has(First, place)
        )
    ->  Cost = 2.5
    ;   Cost = 0
    ),
    cutting_cost([Next|Remnants], Rest),
    Total is Cost + Rest.

%   Only the last remnant may lack a correlate, and only if it is an adjunct.
match([], _, _, [], 0).
match([phrase(_, _, _, Category)], _, _, [], -1.5) :-
    memberchk(Category, [preposition_phrase, adverb_phrase]).
match([Remnant|Remnants], Correlates, After, [Remnant-Correlate|Pairs], Total) :-
    append(_, [Start-Correlate|Later], Correlates),
    Start > After,
    likeness(Remnant, Correlate, Likeness),
    arg(3, Correlate, End),
    match(Remnants, Later, End, Pairs, Rest),
    Total is Likeness + Rest.

%   In "is long and narrow", both adjectives make one phrase after the copula.
joins_complement(Word, Copula) :-
    relation(Word, conj),
    conjunct_of(Word, _, coordination([conjunct(Core, Start, _)|_], _, _)),
    Core \== Word,
    Start > Copula.

%   correlate(+Full, -Phrase): a phrase of the clause, or of an infinitive below it.
correlate(Full, phrase(Core, First, Last, Category)) :-
    Full = conjunct(Clause, Start, End),
    contrastable(Clause, Core, From, To),
    inside(Core, Full),
    First is max(From, Start),
    Edge is min(To, End),
    once(( between(0, Edge, Back), Last is Edge - Back, \+ form(Last, ',') )),
    category(conjunct(Core, First, Last), Category).

contrastable(Clause, Clause, First, Last) :-
    dependent(Clause, cop, Copula),
    Copula < Clause,
    Next is Copula + 1,
    (   negator(Next)
    ->  First is Next + 1
    ;   First = Next
    ),
    (   dependent(Clause, Relation, Later),
        Later > Clause,
        memberchk(Relation, [obl, advcl, conj, advmod, 'obl:unmarked']),
        \+ joins_complement(Later, Copula),
        extent(Later, Start, _),
        Last is Start - 1
    ;   extent(Clause, _, Last)
    ).
contrastable(Clause, Core, First, Last) :-
    own_element(Clause, Role, Element),
    \+ memberchk(Role, [auxiliary, expletive, marker, particle, determiner, modifier, preposition]),
    \+ negator(Element),
    (   Core = Element,
        extent(Core, First, Last)
    ;   relation(Element, xcomp),
        predicate(Element),
        contrastable(Element, Core, First, Last)
    ;   memberchk(Role, [object, oblique]),
        dependent(Element, nmod, Adjunct),
        Adjunct > Element,
        extent(Adjunct, Start, End),
        (   Core-First-Last = Adjunct-Start-End
        ;   \+ form(Start, of),
            Core = Element,
            extent(Core, First, _),
            Last is Start - 1
        )
    ).

%   likeness(+Remnant, +Correlate, -Rating): fails where they cannot have one role.
likeness(phrase(Remnant, From, _, One), phrase(Correlate, Start, _, Other), Rating) :-
    category_likeness(One, Other, Remnant, Correlate, Base),
    (   form(From, Form),
        form(Start, Form)
    ->  Opening = 0.7
    ;   tag(From, Tag),
        tag(Start, Tag)
    ->  Opening = 0.3
    ;   Opening = 0
    ),
    Rating is Base + Opening.

category_likeness(One, Other, Remnant, Correlate, Rating) :-
    stands_as_noun(One, Remnant),
    stands_as_noun(Other, Correlate),
    !,
    noun_likeness(Remnant, Correlate, Rating).
category_likeness(preposition_phrase, preposition_phrase, Remnant, Correlate, Rating) :-
    !,
    (   own_element(Remnant, preposition, One),
        own_element(Correlate, preposition, Other),
        form(One, Form),
        form(Other, Form)
    ->  Base = 0.3
    ;   Base = -0.7
    ),
    noun_likeness(Remnant, Correlate, Nouns),
    Rating is Base + Nouns / 2.
category_likeness(Category, Category, Remnant, _, 0.7) :-
    \+ ( Category == verb_phrase, tensed_verb(Remnant, _) ),
    !.
category_likeness(One, Other, Remnant, Correlate, Rating) :-
    (   adverbial(One, Remnant),
        adverbial(Other, Correlate)
    ->  Rating = -0.3
    ;   (   dependent(Correlate, cop, _)
        ;   relation(Correlate, xcomp)
        ),
        memberchk(One, [adjective_phrase, noun_phrase, preposition_phrase]),
        memberchk(Other, [adjective_phrase, noun_phrase, preposition_phrase])
    ->  Rating = -0.7
    ).

stands_as_noun(noun_phrase, _).
stands_as_noun(determiner, _).
stands_as_noun(adjective_phrase, Word) :-
    (   own_element(Word, determiner, _)
    ;   form_in(Word, [many, few, several, most, more, others, half])
    ),
    !.

adverbial(adverb_phrase, _).
adverbial(preposition_phrase, _).
adverbial(noun_phrase, Word) :-
    has(Word, time).

noun_likeness(Remnant, Correlate, Rating) :-
    (   has(Remnant, nominative),
        \+ has(Remnant, accusative)
    ->  (   relation(Correlate, Relation),
            role(Relation, subject)
        ->  Rating = 1.5
        ;   Rating = -3
        )
    ;   noun_class(Remnant, One),
        noun_class(Correlate, Other)
    ->  (   One == Other
        ->  Rating = 1
        ;   animate(One),
            animate(Other)
        ->  Rating = 0.5
        ;   ( One == person ; Other == person ; One == time ; Other == time )
        ->  Rating = -1.5
        ;   Rating = -0.3
        )
    ;   class(Remnant, 'PROPN'),
        class(Correlate, 'PROPN')
    ->  Rating = 0.7
    ;   Rating = 0
    ).

animate(person).
animate(group).
animate(animal).

%   A subject needs a particle. An object is better conjoined in place, if it can be.
stripping_cue(conjunct(Core, First, Last), Correlate, Verb, Cue) :-
    (   between(First, Last, Particle),
        ( additive(Particle) ; negator(Particle) )
    ->  (   Correlate < Verb
        ->  Cue = -1
        ;   Cue = -1.5
        )
    ;   Correlate > Verb,
        \+ tag(Core, 'PRP'),
        Cue = -4
    ).

%   links(+Full, +Pairs, +Verb, -Cost, -Links): the words of Full that lie between two
%   correlates go between their remnants. Each object or adjunct restored has a cost.
links(conjunct(Clause, Start, End), Pairs, Verb, Cost, Links) :-
    \+ ( member(_-phrase(_, First, Last, _), Pairs), between(First, Last, Verb) ),
    stretches(Pairs, Start, End, Links),
    findall(Each,
            ( member(nullc(_, linkc([From-To])), Links),
              between(From, To, Word),
              Word > Clause,
              relation(Word, Relation),
              restoring_cost(Relation, Each)
            ),
            Costs),
    sum_list(Costs, Cost).

restoring_cost(obj,  1.2).
restoring_cost(iobj, 1).
restoring_cost(obl,  1).
restoring_cost(nmod, 1).

stretches([phrase(Remnant, First, Last, _)-phrase(Correlate, From, To, _)|Pairs], Start, End,
          [parallel(Remnant, Correlate)|Links]) :-
    Before is From - 1,
    After is To + 1,
    stretch(First, Start, Before, Links, Rest),
    (   Pairs == []
    ->  Next is Last + 1,
        stretch(Next, After, End, Rest, [])
    ;   stretches(Pairs, After, End, Rest)
    ).

stretch(Before, From, To, Links, Rest) :-
    (   between(From, To, Word),
        \+ punctuation(Word)
    ->  Links = [nullc(Before, linkc([From-To]))|Rest]
    ;   Links = Rest
    ).
