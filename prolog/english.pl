:- encoding(utf8).
:- module(english,
          [ nominal/1,                  % +Word
            punctuation/1,              % +Word
            negator/1,                  % +Word
            additive/1,                 % +Word
            finite/1,                   % +Word
            verb_group/2,               % +Clause, -Verbs
            tensed_verb/2,              % +Clause, -Verb
            passive/1,                  % +Clause
            plural/1,                   % +Word
            singular/1,                 % +Word
            noun_class/2,               % +Word, -Class
            category/2,                 % +Conjunct, -Category
            phrase_category/2,          % +Word, -Category
            echoes/2,                   % +First, +Auxiliary
            inside/2,                   % +Word, +Conjunct
            inner_element/3,            % +Conjunct, +Role, -Element
            previous_conjunct/2,        % +Conjunct, -Previous
            neighbours/3,               % +Coordination, -Left, -Right
            coordinator/2,              % +Coordination, -Form
            bare_noun/2,                % +Conjunct, -Noun
            elliptical/1                % +Conjunct
          ]).
:- use_module(routines).
:- set_prolog_flag(optimise, true).

/** <module> Facts of English that several rules need

A Conjunct is `conjunct(Core, First, Last)`, as in tree.pl.
*/

%!  nominal(+Word) is semidet.
%   Word is a noun, a name, a pronoun or a number.

nominal(Word) :-
    class_in(Word, ['NOUN', 'PROPN', 'PRON', 'NUM', 'SYM']).

%!  punctuation(+Word) is semidet.
%   Word is a punctuation mark.

punctuation(Word) :-
    class(Word, 'PUNCT').

%!  negator(+Word) is semidet.
%   Word is "not", in any spelling, or "never".

negator(Word) :-
    form_in(Word, [not, 'n\'t', nt, never]).

%!  additive(+Word) is semidet.
%   Word says that what was said of one thing holds of another: "too", "as well".

additive(Word) :-
    (   form_in(Word, [too, also, either, likewise])
    ->  true
    ;   form(Word, well)
    ->  Before is Word - 1,
        form(Before, as)
    ;   form(Word, as),
        After is Word + 1,
        form(After, well)
    ).

%!  finite(+Word) is semidet.
%   Word is a verb or an auxiliary with tense.

finite(Word) :-
    tag_in(Word, ['VBZ', 'VBP', 'VBD', 'MD']).

%!  verb_group(+Clause, -Verbs:list) is det.
%   Verbs are the clause's auxiliaries, own or shared, and its verb, in order.

verb_group(Clause, Verbs) :-
    findall(Verb,
            (   first_element(Clause, auxiliary, Verb)
            ;   class_in(Clause, ['VERB', 'AUX']),
                Verb = Clause
            ),
            Unordered),
    sort(Unordered, Verbs).

%!  tensed_verb(+Clause, -Verb) is semidet.
%   Verb carries the tense of Clause.

tensed_verb(Clause, Verb) :-
    (   first_element(Clause, auxiliary, Verb),
        finite(Verb)
    ->  true
    ;   finite(Clause),
        Verb = Clause
    ).

%!  passive(+Clause) is semidet.
%   The verb of Clause is a past participle that no perfect "have" governs.

passive(Clause) :-
    tag(Clause, 'VBN'),
    verb_group(Clause, Verbs),
    \+ ( append(_, [Auxiliary, Clause], Verbs),
         lemma(Auxiliary, have)
       ).

%!  plural(+Word) is semidet.
%!  singular(+Word) is semidet.
%   The number of one noun or pronoun. Words such as "who" and "some" have neither.

plural(Word) :-
    (   tag_in(Word, ['NNS', 'NNPS'])
    ->  true
    ;   has(Word, plural),
        \+ has(Word, singular)
    ).

singular(Word) :-
    (   tag_in(Word, ['NN', 'NNP'])
    ->  true
    ;   has(Word, singular)
    ),
    \+ has(Word, plural).

%!  noun_class(+Word, -Class) is semidet.
%   Class is the broad sort of thing that Word names, where that is known.

noun_class(Word, Class) :-
    features(Word, Features),
    broad_class(Feature, Found),
    memberchk(Feature, Features),
    !,
    Class = Found.
noun_class(Word, quantity) :-
    class_in(Word, ['NUM', 'SYM']).

broad_class(human,         person).
broad_class(given_name,    person).
broad_class(group,         group).
broad_class(place,         place).
broad_class(time,          time).
broad_class(unit,          quantity).
broad_class(quantity,      quantity).
broad_class(animal,        animal).
broad_class(food,          food).
broad_class(plant,         food).
broad_class(body,          body).
broad_class(substance,     thing).
broad_class(artifact,      thing).
broad_class(natural,       thing).
broad_class(possession,    thing).
broad_class(communication, idea).
broad_class(cognition,     idea).
broad_class(abstract,      idea).
broad_class(act,           happening).
broad_class(event,         happening).
broad_class(state,         happening).
broad_class(attribute,     happening).

%!  echoes(+First, +Auxiliary) is semidet.
%   In a conjunct that starts at First, "so", "neither" or "nor" puts Auxiliary before its subject.

echoes(First, Auxiliary) :-
    Auxiliary - First =< 2,
    Opener is Auxiliary - 1,
    (   form_in(Opener, [so, neither, nor])
    ->  true
    ;   form(Opener, too),
        form(First, so)
    ),
    finite(Auxiliary),
    (   tag(Auxiliary, 'MD')
    ->  true
    ;   lemma_in(Auxiliary, [be, have, do])
    ).

%!  inside(+Word, +Conjunct) is semidet.
%   Word is one of the words of Conjunct.

inside(Word, conjunct(_, First, Last)) :-
    Word >= First,
    Word =< Last.

%!  inner_element(+Conjunct, +Role, -Element) is nondet.
%   Element fills Role in the core of Conjunct, and is not shared with other conjuncts.

inner_element(conjunct(Core, First, Last), Role, Element) :-
    own_element(Core, Role, Element),
    Element >= First,
    Element =< Last.

%!  category(+Conjunct, -Category) is det.
%   Category is what the words of Conjunct make, leaving out what is shared: `clause`,
%   `verb_phrase`, `preposition_phrase`, `noun_phrase`, `adjective_phrase`,
%   `adverb_phrase`, `preposition`, `determiner` or `other`.

category(Conjunct, Category) :-
    Conjunct = conjunct(Core, First, Last),
    (   (   inner_element(Conjunct, subject, _)
        ;   inner_element(Conjunct, expletive, _)
        ;   First < Last,
            inverted(First)
        )
    ->  Category = clause
    ;   inner_element(Conjunct, auxiliary, _)
    ->  Category = verb_phrase
    ;   \+ class(Core, 'VERB'),
        inner_element(Conjunct, preposition, Preposition),
        Preposition < Core
    ->  Category = preposition_phrase
    ;   class(Core, Class),
        class_category(Class, Found)
    ->  Category = Found
    ;   Category = other
    ).

inverted(First) :-
    (   form_in(First, [so, neither, nor])
    ->  Auxiliary is First + 1
    ;   Auxiliary = First
    ),
    echoes(First, Auxiliary).

class_category('NOUN',  noun_phrase).
class_category('PROPN', noun_phrase).
class_category('PRON',  noun_phrase).
class_category('NUM',   noun_phrase).
class_category('SYM',   noun_phrase).
class_category('VERB',  verb_phrase).
class_category('AUX',   verb_phrase).
class_category('ADJ',   adjective_phrase).
class_category('ADV',   adverb_phrase).
class_category('ADP',   preposition).
class_category('SCONJ', preposition).
class_category('DET',   determiner).

%!  phrase_category(+Word, -Category) is det.
%   Category is that of the whole phrase of Word, as category/2 names them.

phrase_category(Word, Category) :-
    word_count(Count),
    category(conjunct(Word, 1, Count), Category).

%!  neighbours(+Coordination, -Left, -Right) is nondet.
%   Left and Right are conjuncts that stand next to each other.

neighbours(coordination([First|Conjuncts], _, _), Left, Right) :-
    adjacent(Conjuncts, First, Left, Right).

adjacent([Right|_], Left, Left, Right).
adjacent([Next|Conjuncts], _, Left, Right) :-
    adjacent(Conjuncts, Next, Left, Right).

%!  previous_conjunct(+Conjunct, -Previous) is semidet.
%   Previous stands just before Conjunct in its coordination.

previous_conjunct(Conjunct, Previous) :-
    coordination(Coordination),
    neighbours(Coordination, Left, Conjunct),
    !,
    Previous = Left.

%!  coordinator(+Coordination, -Form) is nondet.
%   Form is the first word of one of the coordinators of Coordination.

coordinator(coordination(_, Coordinators, _), Form) :-
    member(First-_, Coordinators),
    form(First, Form).

%!  bare_noun(+Conjunct, -Noun) is semidet.
%   Conjunct is a common noun with nothing that counts or points.

bare_noun(conjunct(Noun, First, _), Noun) :-
    class(Noun, 'NOUN'),
    \+ own_element(Noun, determiner, _),
    \+ own_element(Noun, quantity, _),
    \+ form_in(First, [other, many, several, few, much, more, most, various, such, not]),
    \+ link(parallel(Noun, _)),
    \+ predicate(Noun).

%!  elliptical(+Conjunct) is semidet.
%   Conjunct has a gap that is filled from inside an earlier conjunct.

elliptical(conjunct(Core, _, _)) :-
    link(gap(_, Core, _, [From-_|_])),
    From < Core,
    conjunct_of(Core, _, coordination([conjunct(_, Start, _)|_], _, _)),
    From >= Start,
    !.
