from reports.common import ages

AGES = [1, 2, 8, 30, 60, 60, 67, 67, 67, 100, 400, 4000, 20000]


def test_the_steps_of_one_age_are_told_apart():
    assert ages.age_names(AGES)[3:10] == [
        "30 d",
        "60 d, before",
        "60 d, after",
        "67 d, before",
        "67 d, change 1",
        "67 d, after",
        "100 d",
    ]


def test_thinning_keeps_both_ends_and_both_sides_of_every_event():
    many = sorted([*range(1, 3001), 1234])
    kept = [many[step] for step in ages.thinned(many, 200)]
    assert len(kept) <= 204
    assert (kept[0], kept.count(1234), kept[-1]) == (1, 2, 3000)


def test_a_few_ages_are_the_ends_and_then_the_greatest_camber():
    camber = [[0, value] for value in (10, 11, 12, 14, 16, 8, 7, 7, 7, 5, 2, 1, 1)]
    assert ages.most_distinct(AGES, camber, 2) == [0, 12]
    assert ages.most_distinct(AGES, camber, 3) == [0, 4, 12]
    assert ages.most_distinct([28, 29], camber, 5) == [0, 1]
