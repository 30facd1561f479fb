:- encoding(utf8).
:- module(italian_scope, []).
:- use_module('../routines').

/** <module> Scope rules for Italian

scope.pl describes the verdicts. The classes of words are features in
grammar/it/lexicon/, and the idioms are in grammar/it/expansion/.
*/

language(it).

%!  scope(?Name, +Coordination, -Verdict) is nondet.
%   The first rule that succeeds decides.

% "andata e ritorno", "Trinidad e Tobago"
scope(listed_term_it, coordination([conjunct(_, _, End), conjunct(_, Start, _)], _, _), fixed) :-
    link(term(_, First, Last)),
    First =< End,
    Start =< Last.
% "Rossi & Figli"
scope(firm_name_it, Coordination, fixed) :-
    joined_by(Coordination, [&]).
% "due ore e mezza", "alle tre e un quarto", "alle otto e venti"
scope(number_it, coordination([conjunct(First, _, _), conjunct(Last, _, _)], [And-And], _), fixed) :-
    lemma(And, e),
    (   lemma_in(Last, [mezzo, mezza, quarto]),
        ( class(First, 'NUM') ; has(First, time) ; has(First, unit) )
    ;   class(First, 'NUM'),
        class(Last, 'NUM'),
        \+ dependent(Last, case, _),
        dependent(First, case, Article),
        form_in(Article, [alle, dalle, delle])
    ).
% "anni e anni"
scope(repetition_it, coordination([conjunct(One, _, One), conjunct(Other, Other, _)], _, _), fixed) :-
    form(One, Form),
    form(Other, Form).
% "Luca e Anna abitano rispettivamente a Roma e a Pisa"
scope(rispettivamente, Coordination, respective(Marker)) :-
    form(Marker, rispettivamente),
    size(Coordination, Size),
    findall(Distance-Each,
            ( coordination(Each),
              size(Each, Size),
              distance(Each, Marker, Distance)
            ),
            Found),
    keysort(Found, [_-One, _-Other|_]),
    memberchk(Coordination, [One, Other]).
% "tra Roma e Napoli"
scope(tra_fra, Coordination, collective) :-
    additive(Coordination),
    shared(Coordination, case, Preposition),
    lemma_in(Preposition, [tra, fra]).
% "Luca e Anna cantano insieme", "si aiutano a vicenda", "costano in tutto dieci euro"
scope(insieme, Coordination, collective) :-
    additive(Coordination),
    argument_of(Coordination, Verb),
    dependent(Verb, _, Word),
    together(Word).
% "Luca e Anna si amano"
scope(reciprocal_it, Coordination, collective) :-
    subject_of(Coordination, Verb),
    has(Verb, reciprocal),
    (   dependent(Verb, expl, Clitic),
        has(Clitic, reflexive)
    ;   has(Verb, with_reflexive)
    ),
    \+ names_other_party(Verb).
% "Luca e Anna litigano", "sono fratelli", "sono simili"
scope(collective_predicate_it, Coordination, collective) :-
    subject_of(Coordination, Predicate),
    (   has(Predicate, collective)
    ;   has(Predicate, symmetric),
        \+ dependent(Predicate, 'nmod:poss', _)
    ;   own_element(Predicate, object, Object),
        dependent(Object, amod, Same),
        lemma_in(Same, [stesso, medesimo])
    ),
    \+ names_other_party(Predicate).
% "Mescola la farina e lo zucchero", "una miscela di olio e aceto"
scope(collective_object_it, Coordination, collective) :-
    additive(Coordination),
    first_core_of(Coordination, Core),
    head(Core, Head),
    (   relation(Core, Relation),
        memberchk(Relation, [obj, 'nsubj:pass']),
        has(Head, collective_object),
        \+ names_other_party(Head)
    ;   relation(Core, nmod),
        class(Head, 'NOUN'),
        has(Head, collective)
    ).
% "Non so se parte o resta": one question.
scope(indirect_question_it, Coordination, collective) :-
    joined_by(Coordination, [o, oppure]),
    first_core_of(Coordination, Core),
    governor(Core, Clause),
    dependent(Clause, mark, Marker),
    form(Marker, se),
    is_asked(Clause).
% "Se piove e fa freddo, resto a casa": neither is enough alone.
scope(joint_condition_it, Coordination, collective) :-
    additive(Coordination),
    in_condition(Coordination).
% "Se piove o nevica, resto a casa": each is enough.
scope(either_condition_it, Coordination, and) :-
    in_condition(Coordination).
% "Non fuma o beve", "senza zucchero o sale", "È vietato fumare o bere"
scope(negation_it, Coordination, and) :-
    Coordination = coordination([conjunct(Core, Start, _)|_], _, none),
    governor(Core, Governor),
    (   dependent(Governor, _, Word)
    ;   Word = Governor
    ),
    Word < Start,
    (   has(Word, negative)
    ;   lemma_in(Word, [vietare, vietato, proibire, proibito, negare, escludere, privo, assenza])
    ).

first_core_of(coordination([conjunct(Core, _, _)|_], _, _), Core).

size(coordination(Conjuncts, _, _), Size) :-
    length(Conjuncts, Size).

distance(coordination(Conjuncts, _, _), Word, Distance) :-
    Conjuncts = [conjunct(_, Start, _)|_],
    last(Conjuncts, conjunct(_, _, End)),
    (   Word < Start
    ->  Distance is Start - Word
    ;   Word > End,
        Distance is Word - End
    ).

joined_by(coordination(_, Coordinators, _), Lemmas) :-
    member(Word-_, Coordinators),
    lemma_in(Word, Lemmas),
    !.

%   "Sia ... sia" always distributes.
additive(Coordination) :-
    Coordination = coordination(_, _, none),
    joined_by(Coordination, [e]).

shared(coordination([conjunct(Core, Start, _)|_], _, _), Relation, Word) :-
    dependent(Core, Relation, Word),
    Word < Start.

argument_of(Coordination, Verb) :-
    first_core_of(Coordination, Core),
    relation(Core, Relation),
    memberchk(Relation, [nsubj, 'nsubj:pass', obj]),
    head(Core, Head),
    verb_below(Head, Verb).

subject_of(Coordination, Verb) :-
    additive(Coordination),
    first_core_of(Coordination, Core),
    relation(Core, Relation),
    role(Relation, subject),
    argument_of(Coordination, Verb).

%   "Vogliono sposarsi", "sembrano fratelli": the subject is that of the complement too.
verb_below(Verb, Verb).
verb_below(Verb, Lower) :-
    dependent(Verb, xcomp, Complement),
    verb_below(Complement, Lower).

together(Word) :-
    (   lemma_in(Word, [insieme, assieme, reciprocamente, congiuntamente, complessivamente]),
        class(Word, 'ADV')
    ;   dependent(Word, fixed, Part),
        form_in(Part, [vicenda, altro, altra]),
        \+ form(Word, tra)
    ;   dependent(Word, case, Preposition),
        lemma(Preposition, Lemma),
        form(Word, Form),
        memberchk(Lemma-Form, [tra-loro, fra-loro, in-totale, in-tutto, in-comune])
    ).

names_other_party(Predicate) :-
    own_element(Predicate, oblique, Party),
    dependent(Party, case, Preposition),
    lemma(Preposition, Lemma),
    (   class(Predicate, 'VERB')
    ->  Lemma == con
    ;   memberchk(Lemma, [con, di, a, da])
    ).

in_condition(Coordination) :-
    Coordination = coordination([conjunct(Core, Start, _)|_], _, _),
    governor(Core, Clause),
    relation(Clause, advcl),
    dependent(Clause, mark, Marker),
    Marker < Start,
    (   form_in(Marker, [se, qualora, purché])
    ;   form(Marker, quando),
        has(Clause, present)
    ),
    \+ is_asked(Clause).

is_asked(Clause) :-
    head(Clause, Verb),
    Verb < Clause,
    lemma_in(Verb, [chiedere, domandare, sapere, verificare, controllare, decidere, capire]).

%   governor(+Word, -Governor): Word, and each word above it, up to a tensed clause.
governor(Word, Word).
governor(Word, Governor) :-
    relation(Word, Relation),
    \+ memberchk(Relation, [conj, 'acl:relcl', parataxis, advcl]),
    head(Word, Head),
    governor(Head, Governor).
