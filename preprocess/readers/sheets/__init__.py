"""Days laid out in rows and columns."""


def is_workbook(content):
    return False


def day_from_workbook(*a):
    raise NotImplementedError


def day_from_csv(*a):
    raise NotImplementedError
