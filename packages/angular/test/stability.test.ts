import { ApplicationRef, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createListing, type ListingState } from '@cribble/core/listing';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { injectListing, type ListingData } from '../src/index.ts';
import { users } from './users.ts';

type User = ReturnType<typeof users>[number];

async function slowSource(state: ListingState) {
  await sleep(30);
  return createListing(users(3), { pageSize: 2 }).query(state as ListingState<User>);
}

const neverAnswers = (_state: ListingState) => new Promise<never>(() => {});

function mount(data: ListingData<User>, config?: object) {
  @Component({
    template: `{{ list.error()?.message }}
      @for (user of list.items(); track user.id) {
        {{ user.id }}
      }`,
  })
  class Users {
    readonly list = injectListing(data, { delay: 30, ...config });
  }
  const fixture = TestBed.createComponent(Users);
  return {
    fixture,
    list: fixture.componentInstance.list,
    async stableText() {
      await fixture.whenStable();
      return fixture.nativeElement.textContent.replaceAll(' ', '');
    },
  };
}

test('whenStable waits for each answer of a source, also after typing', async () => {
  const { list, stableText } = mount(slowSource);
  expect(await stableText()).toBe('12');
  list.goToPage(2);
  expect(await stableText()).toBe('3');
  list.setSearch('2');
  expect(await stableText()).toBe('2');
});

test('it waits for a request that has to wait for the address', async () => {
  expect(await mount(slowSource, { syncUrl: true }).stableText()).toBe('12');
});

test('it waits for a failure', async () => {
  const { stableText } = mount((_state) => sleep(30).then(() => Promise.reject(new Error('Down.'))));
  expect(await stableText()).toBe('Down.');
});

test('it does not wait for a request that another has replaced', async () => {
  const { fixture, list, stableText } = mount((state) => (state.page ? slowSource(state) : neverAnswers(state)));
  await sleep(10);
  expect(fixture.isStable()).toBe(false);
  list.goToPage(2);
  expect(await stableText()).toBe('3');
});

test('it does not wait for a listing that is gone', async () => {
  const { fixture, list } = mount(neverAnswers, { delay: 100_000 });
  list.setSearch('2');
  fixture.detectChanges();
  fixture.destroy();
  await expect(TestBed.inject(ApplicationRef).whenStable()).resolves.toBeUndefined();
});

test('it ends with the answer, even if the view is not checked again', async () => {
  const { fixture, list } = mount(slowSource);
  fixture.detectChanges();
  fixture.changeDetectorRef.detach();
  await fixture.whenStable();
  expect(list.total()).toBe(3);
});

test('it does not wait for typed text over rows in memory', async () => {
  const { list, stableText } = mount(users(3), { delay: 100_000 });
  await stableText();
  list.setSearch('2');
  expect([await stableText(), list.isPending()]).toEqual(['123', true]);
});
