:- encoding(utf8).
:- module(sharing_preferences, []).
:- use_module('../routines').
:- use_module('../english').
:- set_prolog_flag(optimise, true).
:- discontiguous housed/2, restriction/3.

/** <module> What conjuncts share */

housed(shared_determiner, coordination).
housed(own_article, coordination).
housed(shared_object, coordination).
housed(own_object, coordination).
housed(shared_infinitive, coordination).
housed(shared_adjunct, coordination).
housed(governed_phrase, coordination).
housed(own_contents, coordination).
housed(nothing_stray, coordination).
housed(between_two, coordination).
housed(paired_commas, coordination).
housed(nearest_verb, coordination).
housed(apposed_list, coordination).
housed(own_colon, coordination).
housed(late_closure, coordination).

%!  restriction(shared_determiner, preference, +Coordination) is semidet.
%   A common noun with no determiner shares that of the noun before it, if it can.
%   "The doors and windows" are the doors and the windows.
restriction(shared_determiner, preference(3), Coordination) :-
    for_each(( neighbours(Coordination, Left, Right),
               bare_noun(Right, Noun),
               inner_element(Left, determiner, Determiner),
               category(Left, noun_phrase)
             ),
             \+ could_share(Determiner, Noun)).

%!  restriction(own_article, preference, +Coordination) is semidet.
%   "A" is not shared with a food or a substance that can do without it.
%   "She ordered a sandwich and orange juice".
restriction(own_article, preference(5), Coordination) :-
    for_each(( neighbours(Coordination, _, Right),
               bare_noun(Right, Noun),
               has(Noun, mass),
               shared_element(Noun, determiner, Article),
               form_in(Article, [a, an])
             ),
             \+ ( has(Noun, food) ; has(Noun, substance) ; has(Noun, artifact) )).

%!  restriction(shared_object, preference, +Coordination) is semidet.
%   A verb that usually takes an object, and has nothing after it, shares that of the next verb.
%   "The cook peeled and chopped the onions".
restriction(shared_object, preference(3), Coordination) :-
    for_each(( neighbours(Coordination, Left, Right),
               Left = conjunct(Verb, _, Verb),
               class(Verb, 'VERB'),
               inner_element(Right, object, Object),
               \+ relation(Verb, 'acl:relcl'),
               \+ own_element(Verb, object, _)
             ),
             (   \+ has(Verb, needs_object),
                 \+ has(Verb, prefers_object),
                 \+ ( has(Verb, causative), Right = conjunct(Other, _, _), has(Other, causative) )
             ;   passive(Verb)
             ;   refuses(Verb, Object)
             )).

%!  restriction(own_object, weak, +Coordination) is semidet.
%   A verb that seldom takes an object does not share that of the next verb.
%   "They grew and sold figs", but "The dog barked and chased the van".
restriction(own_object, weak(8), Coordination) :-
    for_each(( neighbours(Coordination, Left, Right),
               Left = conjunct(Verb, _, Verb),
               ( has(Verb, prefers_no_object) ; has(Verb, no_object) ),
               Right = conjunct(Other, _, _),
               shared_element(Other, object, Object),
               Object > Verb
             ),
             (   has(Verb, causative),
                 \+ has(Other, prefers_no_object)
             ;   has(Verb, causative),
                 has(Other, causative)
             ;   noun_class(Object, Class),
                 memberchk(Class, [time, quantity])
             ;   has(Other, no_object)
             )).

%!  restriction(shared_infinitive, preference, +Coordination) is semidet.
%   After "it is" and plain adjectives, an infinitive says what "it" is for them all.
%   "It is cheap and easy to rent a bicycle".
restriction(shared_infinitive, preference(6), coordination(Conjuncts, _, _)) :-
    for_each(( Conjuncts = [conjunct(First, _, First)|_],
               class(First, 'ADJ'),
               dependent(First, cop, _),
               dependent(First, Relation, It),
               memberchk(Relation, [expl, nsubj]),
               form(It, it),
               last(Conjuncts, conjunct(Adjective, _, Last)),
               class(Adjective, 'ADJ'),
               To is Adjective + 1,
               To < Last,
               tag(To, 'TO'),
               head(To, Verb)
             ),
             % "It is small and easy to carry" leaves out the object.
             (   \+ dependent(Verb, obj, _),
                 ( has(Verb, needs_object) ; has(Verb, prefers_object) ; Verb == Last )
             )).

%!  restriction(shared_adjunct, preference, +Coordination) is semidet.
%   A time after conjoined objects belongs to both, unless the first has its own. So does a
%   place, after names or "there is". "Bob met Sue and Mary in London".
restriction(shared_adjunct, preference(3), Coordination) :-
    for_each(( neighbours(Coordination, Left, Right),
               category(Right, noun_phrase),
               inner_element(Right, oblique, Adjunct),
               own_element(Adjunct, preposition, Preposition),
               form_in(Preposition, [after, at, before, during, in, near, on, under]),
               Left = conjunct(Noun, _, Noun),
               nominal(Noun),
               host(Noun, Verb),
               Verb < Noun,
               predicate(Verb)
             ),
             \+ (   class_in(Noun, ['PROPN', 'PRON'])
                ;   has(Adjunct, time)
                ;   own_element(Verb, expletive, _)
                )).

%!  restriction(governed_phrase, preference, +Coordination) is semidet.
%   A phrase whose preposition the last verb governs is not shared by a verb that does not.
%   "He was arrested and charged with fraud".
restriction(governed_phrase, preference(9), coordination(Conjuncts, _, _)) :-
    Conjuncts = [conjunct(First, _, _)|_],
    for_each(( class(First, 'VERB'),
               last(Conjuncts, conjunct(Verb, _, Verb)),
               Preposition is Verb + 1,
               form(Preposition, Form),
               atom_concat(governs_, Form, Feature),
               has(Verb, Feature),
               head(Preposition, Phrase),
               head(Phrase, First),
               member(conjunct(Other, _, _), Conjuncts)
             ),
             has(Other, Feature)).

%!  restriction(own_contents, preference, +Coordination) is semidet.
%   A phrase with "of" is not shared by things that each have "a" or a number.
%   In "a hammer and a box of nails", only the box is of nails.
restriction(own_contents, preference(7), coordination(Conjuncts, _, _)) :-
    Conjuncts = [conjunct(First, _, _)|_],
    for_each(( dependent(First, nmod, Phrase),
               last(Conjuncts, conjunct(Core, Start, Last)),
               Phrase > Last,
               Of is Last + 1,
               form(Of, of),
               ( form_in(Start, [a, an]) ; class(Start, 'NUM') )
             ),
             (   noun_class(First, Class),
                 memberchk(Class, [happening, idea, quantity]),
                 noun_class(Core, Class)
             )).

%!  restriction(nothing_stray, preference, +Coordination) is semidet.
%   A noun phrase straight after the conjuncts is not shared if it has no role in the sentence.
%   In "I drive a van and my brother a bus", the bus goes with the brother.
restriction(nothing_stray, preference(7), coordination(Conjuncts, _, _)) :-
    for_each(( last(Conjuncts, conjunct(_, _, Last)),
               Next is Last + 1,
               class_in(Last, ['NOUN', 'PROPN']),
               relation(Next, det),
               head(Next, Noun)
             ),
             \+ ( relation(Noun, Relation), memberchk(Relation, [dep, appos]) )).

%!  restriction(between_two, preference, +Coordination) is semidet.
%   "Between" needs more than one thing, so the first "and" after it joins its objects.
%   "Between the bridge in Leith and the castle".
restriction(between_two, preference(12), Coordination) :-
    Coordination = coordination([conjunct(_, Start, _)|_], _, _),
    for_each(( From is max(1, Start - 8),
               between(From, Start, Between),
               form(Between, between),
               head(Between, Object),
               Between < Object,
               Object < Start,
               once(( between(Object, Start, Preposition), class(Preposition, 'ADP') )),
               \+ form(Preposition, of),
               coordinator(Coordination, and)
             ),
             ( plural(Object) ; dependent(Object, conj, _) ; relation(Object, conj) )).

%!  restriction(paired_commas, preference, +Coordination) is semidet.
%   Clauses with a comma between them share an object only if a second comma comes before it.
%   "Ann likes, but Bo hates, opera". In "We won, and they lost the cup", we won no cup.
restriction(paired_commas, preference(9), Coordination) :-
    for_each(( Coordination = coordination([conjunct(First, _, End), Right], _, _),
               Comma is End + 1,
               form(Comma, ','),
               inner_element(Right, subject, _),
               Right = conjunct(_, _, Last),
               own_element(First, object, Object),
               Object > Last,
               \+ class(End, 'ADP'),
               Next is Last + 1
             ),
             punctuation(Next)).

%!  restriction(nearest_verb, preference, +Coordination) is semidet.
%   A plain verb after an infinitive and "and" continues the infinitive.
%   In "They hope to sell the boat and retire", they hope to retire.
restriction(nearest_verb, preference(3), Coordination) :-
    for_each(( Coordination = coordination([Left, conjunct(Verb, Verb, _)], [And-And], _),
               tag(Verb, 'VBP'),
               \+ form_in(Verb, [am, are, have, do]),
               Left = conjunct(Main, _, End),
               And =:= End + 1,
               \+ form(And, but),
               dependent(Main, xcomp, Infinitive),
               inside(Infinitive, Left)
             ),
             \+ own_element(Infinitive, marker, _)).

%!  restriction(apposed_list, preference, +Coordination) is semidet.
%   A comma between a list and its verb closes an apposition, which the first comma opened.
%   In "Ann Lee, poet and critic, said so", Ann Lee is no member.
restriction(apposed_list, preference(14), coordination(Conjuncts, _, _)) :-
    for_each(( Conjuncts = [conjunct(First, _, _), _, _|_],
               nominal(First),
               ( relation(First, flat) -> head(First, Subject) ; Subject = First ),
               relation(Subject, Relation),
               role(Relation, subject),
               last(Conjuncts, conjunct(_, _, Last)),
               ( Comma is Last + 1 ; Stop is Last + 1, form(Stop, '.'), Comma is Last + 2 ),
               form(Comma, ','),
               Verb is Comma + 1
             ),
             \+ finite(Verb)).

%!  restriction(own_colon, preference, +Coordination) is semidet.
%   What follows a colon completes the last clause alone.
%   "I am away, but you can write to this address: 4 Mill Lane".
restriction(own_colon, preference(10), coordination(Conjuncts, _, _)) :-
    for_each(( last(Conjuncts, Conjunct),
               Conjunct = conjunct(_, _, Last),
               Colon is Last + 1,
               form(Colon, :),
               \+ word_count(Colon)
             ),
             \+ inner_element(Conjunct, subject, _)).

%!  restriction(late_closure, preference, +Coordination) is semidet.
%   What follows a full conjunct, with no comma, goes with it alone if it can.
%   In "the roof and the top of the wall", only the top is of the wall.
restriction(late_closure, preference(1), coordination(Conjuncts, _, _)) :-
    Conjuncts = [conjunct(First, _, _)|_],
    last(Conjuncts, conjunct(Core, Start, Last)),
    Next is Last + 1,
    for_each(( Start < Last,
               first_right_adjunct(First, Adjunct),
               extent(Adjunct, Next, _)
             ),
             (   punctuation(Next)
             ;   form(Next, respectively)
             ;   nominal(Core),
                 \+ form(Next, of)
             )).

could_share(Determiner, Noun) :-
    head(Determiner, Earlier),
    class(Earlier, 'NOUN'),
    \+ ( own_element(Earlier, oblique, Adjunct), Adjunct < Noun ),
    (   form_in(Determiner, [a, an, each, every, this, that, another])
    ->  tag(Noun, 'NN'),
        \+ has(Noun, mass)
    ;   tag(Earlier, Tag),
        tag(Noun, Tag)
    ;   tag(Noun, 'NN'),
        \+ has(Noun, mass)
    ;   tag(Noun, 'NNS'),
        Noun =:= Earlier + 2,
        Earlier =:= Determiner + 1
    ).
