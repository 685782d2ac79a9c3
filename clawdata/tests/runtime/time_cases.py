"""Dates and times, in the local zone that the test sets."""
import calendar
import datetime
import random
import time

from attempt import attempt

DIRECTIVES = ('%a %A %b %B %c %d %D %e %F %g %G %h %H %I %j %k %l %m %M %p %P %r %R %S %T %u %U %V %w %W %x %X %y '
              '%Y %% %-d %-m %_H %^b %3d')


def case_random_moments():
    generator = random.Random(1960)
    for _ in range(80):
        seconds = generator.randint(-3 * 10 ** 10, 4 * 10 ** 9)
        moment = datetime.datetime.utcfromtimestamp(seconds + generator.randrange(128) / 128)
        print(moment, moment.strftime(DIRECTIVES + ' %f %z|%Z'), tuple(time.gmtime(seconds)))
        local = time.localtime(generator.randint(0, 2 * 10 ** 9))
        print(local, local.tm_zone, local.tm_gmtoff, time.mktime(local), time.strftime('%z %Z %s', local))


def case_random_spans():
    generator = random.Random(1964)
    units = 'days seconds microseconds milliseconds minutes hours weeks'.split()
    for _ in range(300):
        parts = {unit: generator.choice([generator.uniform(-1e4, 1e4), generator.randint(-9, 9) / 2, 1.5e-6, 3])
                 for unit in generator.sample(units, generator.randint(1, 3))}
        print(parts, repr(datetime.timedelta(**parts)))


def case_zones():
    attempt('read("2011-03-11 14:46+0900", "%Y-%m-%d %H:%M%z")', 'read("03-03:30", "%H%z").utcoffset()',
            'read("05Z", "%H%z").tzinfo', 'read("05", "%H%z")', 'read("1700-1-26 9PM UTC", "%Y-%m-%d %I%p %Z")',
            'time.strptime("2011 -0500", "%Y %z").tm_gmtoff', 'time.strptime("1500 060", "%Y %j")',
            'time.strptime("2011-02-30", "%Y-%m-%d")', 'time.strftime("%Z %z", time.gmtime(0))', 'time.gmtime(-0.5)',
            'time.mktime((2001, 14, 40, 0, 0, 0, 0, 0, -1))', 'time.mktime((2001, 7, 1, 0, 0, 0, 0, 0, 0))',
            'time.mktime((2001, 1, 1, 0, 0, 0, 0, 0, 1))', 'time.asctime(time.gmtime(0))',
            'calendar.timegm(time.gmtime(5))', 'str(t.astimezone(utc))', 't.replace(tzinfo=utc).astimezone()',
            't == t.replace(tzinfo=utc)', 't != t', '{t: 1}[t]', 'utc == d.timezone(d.timedelta(0))', 'bool(d.time(0))',
            'd.datetime(2021, 11, 7, 1, 30).timestamp()', 'd.datetime(2021, 3, 14, 2, 30).timestamp()',
            'd.datetime.fromtimestamp(1e9 + 0.25)', 'd.datetime.fromtimestamp(-2.5e-6, utc)',
            'f"{d.date(1700, 1, 26):%d %B %Y}"', 't.timetuple().tm_yday', 'd.time(5, 46).strftime("%T")',
            read=datetime.datetime.strptime, time=time, calendar=calendar, d=datetime, utc=datetime.timezone.utc,
            t=datetime.datetime(2011, 3, 11, 5, 46))
