:- encoding(utf8).
:- module(verb_phrase_patterns, []).
:- use_module('../routines').
:- use_module('../english').
:- set_prolog_flag(optimise, true).

/** <module> Verb phrases left out after an auxiliary or "to" */

%!  zeroing(verb_phrase_ellipsis, +Conjunct, -Links) is nondet.
%   An auxiliary or "to" with nothing to govern takes a verb phrase of the conjunct before.
%   "He printed the facts but his friend did not [print the facts]".
%   "He washed the dishes but she did not want to [wash the dishes]".
%   "Copper conducts heat and so does silver [conduct heat]".
zeroing(verb_phrase_ellipsis, Conjunct, [nullc(Before, linkc([From-To])), rating(Rating)|Links]) :-
    stranded(Conjunct, Stranded),
    gap_position(Conjunct, Stranded, Before),
    spelled_out(Conjunct, Full),
    Full = conjunct(Top, _, _),
    chain(Top, Full, Predicate),
    phrase_start(Stranded, Predicate, Full, From),
    phrase_end(Conjunct, Before, Predicate, Full, To),
    From =< To,
    choice_rating(Conjunct, Stranded, Top, Predicate, Rating),
    subjects(Conjunct, Stranded, Top, Links).

%   stranded(+Conjunct, -Word): the last auxiliary or "to" of Conjunct, if it governs nothing.
stranded(conjunct(_, First, Last), Word) :-
    Latest is First + 2,
    between(First, Latest, Word),
    Word < Last,
    echoes(First, Word),
    !,
    Next is Word + 1,
    noun_phrase_alone(Next, Last).
stranded(Conjunct, Word) :-
    Conjunct = conjunct(Core, First, Last),
    From is max(First, Last - 9),
    findall(Each, ( between(From, Last, Each), bare(Each, Conjunct) ), Words),
    last(Words, Word),
    (   Word == Core
    ->  \+ form(Word, to)
    ;   head(Word, Head),
        complement_of(Core, Head),
        (   class(Word, 'AUX'),
            \+ ( relation(Word, Relation), role(Relation, adverbial_clause) )
        ;   form(Word, to)
        ;   complement_of(Core, Word)
        )
    ),
    \+ ( between(First, Word, Wh),
         (   tag_in(Wh, ['WP', 'WDT'])
         ;   form(Wh, how),
             lemma(Word, be)
         ;   form(Wh, all),
             \+ form(Word, to),
             relation(Word, xcomp)
         )
       ),
    \+ raises(Conjunct),
    !.

%   "Nor is her brother" has a gap, and "nor is she famous" has none.
noun_phrase_alone(Word, Last) :-
    Next is Word + 1,
    (   (   nominal(Word),
            \+ tag(Word, 'PRP$')
        ;   Word == Last,
            \+ ( class(Word, 'ADJ'), Before is Word - 2, form(Before, neither) )
        )
    ->  after_noun(Word, Next, Last)
    ;   \+ tag_in(Word, ['VB', 'VBP', 'VBZ']),
        noun_phrase_alone(Next, Last)
    ).

after_noun(_, Word, Last) :-
    Word > Last,
    !.
after_noun(Noun, Word, Last) :-
    Next is Word + 1,
    (   tag_in(Word, ['POS', 'HYPH', 'CC'])
    ->  Word < Last,
        noun_phrase_alone(Next, Last)
    ;   class_in(Word, ['NOUN', 'PROPN', 'NUM'])
    ->  \+ class(Noun, 'PRON'),
        after_noun(Word, Next, Last)
    ;   \+ class(Noun, 'PRON'),
        (   tag_in(Word, ['IN', 'WP', 'WDT', ','])
        ;   form(Word, else)
        )
    ),
    !.

complement_of(Word, Word).
complement_of(Top, Word) :-
    relation(Word, Relation),
    memberchk(Relation, [xcomp, ccomp]),
    head(Word, Head),
    complement_of(Top, Head).

bare(Word, conjunct(_, _, Last)) :-
    form(Word, to),
    !,
    \+ ( between(Word, Last, Later),
         Later > Word,
         \+ closing(Later)
       ),
    between(1, 4, Back),
    Governor is Word - Back,
    Governor > 0,
    (   has(Governor, infinitive)
    ;   form_in(Governor, [how, ought])
    ;   has(Governor, object_infinitive)
    ;   Back =< 2,
        class_in(Governor, ['ADJ', 'AUX'])
    ),
    !.
bare(Word, Conjunct) :-
    (   tag(Word, 'MD')
    ->  true
    ;   lemma_in(Word, [be, have, do]),
        \+ tag(Word, 'VBG')
    ),
    \+ ( head(Word, Head),
         Head > Word,
         inside(Head, Conjunct),
         \+ closing(Head)
       ),
    \+ ( dependent(Word, Relation, Element),
         governs(Word, Relation, Element)
       ),
    \+ ( lemma(Word, do),
         tag(Word, 'VBN'),
         \+ ( own_element(Word, auxiliary, Have), lemma(Have, have) )
       ).

governs(_, Relation, _) :-
    memberchk(Relation, [obj, iobj, xcomp, ccomp, expl, 'compound:prt']).
governs(Word, obl, _) :-
    lemma(Word, be).
governs(Word, advmod, Adverb) :-
    Adverb > Word,
    \+ closing(Adverb),
    (   lemma(Word, be)
    ;   lemma(Word, do),
        form_in(Adverb, [so, well, better, badly, fine, great, best, worse])
    ).

closing(Word) :-
    (   punctuation(Word)
    ;   negator(Word)
    ;   additive(Word)
    ;   form_in(Word, [yet, anymore, anyway, now, already, soon, later])
    ),
    !.

%   In "has been and must be inspected", the verb phrase comes after the coordination.
raises(Conjunct) :-
    previous_conjunct(Conjunct, conjunct(_, _, End)),
    Conjunct = conjunct(_, _, Last),
    (   Word = End
    ;   negator(End),
        Word is End - 1
    ),
    (   head(Word, Head),
        Head > Last
    ;   own_element(Word, object, Object),
        Object > Last
    ).

gap_position(conjunct(_, First, Last), Stranded, Before) :-
    echoes(First, Stranded),
    Stranded < Last,
    !,
    Before is Last + 1.
gap_position(conjunct(_, _, Last), Stranded, Before) :-
    Next is Stranded + 1,
    (   Next =< Last,
        negator(Next)
    ->  Before is Next + 1
    ;   Before = Next
    ).

%   spelled_out(+Conjunct, -Full): the nearest earlier conjunct whose verb phrase is there.
spelled_out(Conjunct, Full) :-
    previous_conjunct(Conjunct, Previous),
    (   stranded(Previous, _)
    ->  spelled_out(Previous, Full)
    ;   Previous = conjunct(Core, _, _),
        predicate(Core),
        Full = Previous
    ).

chain(Predicate, _, Predicate).
chain(Higher, Full, Predicate) :-
    own_element(Higher, complement, Lower),
    inside(Lower, Full),
    predicate(Lower),
    chain(Lower, Full, Predicate).

%   "Be" takes what follows a "be"; the others take the verb phrase with its "be".
phrase_start(Stranded, Predicate, Full, From) :-
    findall(Be, ( first_element(Predicate, auxiliary, Be), lemma(Be, be) ), Bes),
    (   lemma(Stranded, be)
    ->  Bes = [Be|_],
        Next is Be + 1,
        once(( between(Next, Predicate, From),
               inside(From, Full),
               \+ negator(From),
               \+ form_in(From, [also, still, already, always, usually]),
               \+ ( own_element(Predicate, subject, Subject), dominates(Subject, From) )
             ))
    ;   \+ lemma(Stranded, do),
        last(Bes, Be),
        inside(Be, Full),
        \+ ( tag(Predicate, 'VBG'), \+ tag(Be, 'VBN') )
    ->  From = Be
    ;   class_in(Predicate, ['VERB', 'AUX']),
        \+ ( lemma(Stranded, do), dependent(Predicate, 'aux:pass', _) ),
        From = Predicate
    ).

%   An adjunct of the gap's own replaces one of its kind, and "yet" is not carried over.
phrase_end(Conjunct, Before, Predicate, conjunct(_, _, End), To) :-
    (   own_element(Predicate, Role, Adjunct),
        Adjunct > Predicate,
        Adjunct =< End,
        dropped(Role, Adjunct, Conjunct, Before)
    ->  extent(Adjunct, Start, _),
        Edge is Start - 1
    ;   extent(Predicate, _, Last),
        Edge is min(Last, End)
    ),
    (   form(Edge, ',')
    ->  To is Edge - 1
    ;   To = Edge
    ).

dropped(adverb, Adverb, _, _) :-
    (   form_in(Adverb, [yet, anymore, already])
    ;   additive(Adverb)
    ).
dropped(Role, Adjunct, conjunct(_, _, Last), Before) :-
    memberchk(Role, [adverb, oblique]),
    between(Before, Last, Own),
    (   timely(Adjunct),
        timely(Own)
    ;   own_element(Adjunct, preposition, Preposition),
        form(Preposition, Form),
        form(Own, Form)
    ).

timely(Word) :-
    (   has(Word, time)
    ;   form_in(Word, [now, then, soon, later, earlier, before])
    ),
    !.

%   "Ann wants to go and Bo does too" repeats the whole; "I wanted to go but I couldn't" the part.
choice_rating(Conjunct, Stranded, Top, Predicate, Rating) :-
    (   wants_the_part(Conjunct, Stranded, Top)
    ->  Whole = -0.5,
        Part = 0
    ;   Whole = 0,
        Part = -0.5
    ),
    (   Predicate == Top
    ->  Rating = Whole
    ;   head(Predicate, Top)
    ->  Rating = Part
    ;   Rating is Part - 0.2
    ).

wants_the_part(_, Stranded, _) :-
    form(Stranded, to),
    !.
wants_the_part(conjunct(Core, First, Last), Stranded, Top) :-
    \+ echoes(First, Stranded),
    \+ ( between(First, Last, Particle), additive(Particle) ),
    \+ ( first_element(Top, auxiliary, Auxiliary),
         lemma(Auxiliary, Lemma),
         lemma(Stranded, Lemma)
       ),
    (   tag(Stranded, 'MD')
    ;   own_element(Top, complement, Clause),
        relation(Clause, ccomp)
    ;   \+ tag_in(Stranded, ['VBZ', 'VBP']),
        \+ ( own_element(Core, subject, Subject), \+ tag(Subject, 'PRP') )
    ;   lemma(Stranded, have)
    ;   form(Top, used)
    ),
    !.

subjects(Conjunct, Stranded, Top, [parallel(Subject, Correlate)]) :-
    Conjunct = conjunct(_, First, Last),
    echoes(First, Stranded),
    between(Stranded, Last, Subject),
    Subject > Stranded,
    \+ ( head(Subject, Head), Head > Stranded, Head =< Last ),
    \+ punctuation(Subject),
    first_core(Top, subject, Correlate),
    !.
subjects(_, _, _, []).
