<script lang="ts">
  import { enhance, type SubmitFunction } from '$app/forms';
  import { page } from '$app/state';

  let { id }: { id: number } = $props();

  // A form leads to its action's address, so "?/add" alone would clear the filters.
  const action = $derived.by(() => {
    const { searchParams } = page.shallow?.url ?? page.url;
    const params = [...searchParams].filter(([name]) => !name.startsWith('/'));
    return `?/add&${new URLSearchParams(params)}`;
  });

  // The filters may change while the action runs, and going to its address would undo that.
  const stayOnPage: SubmitFunction =
    () =>
    ({ update }) =>
      update({ navigate: false });
</script>

<form method="POST" {action} use:enhance={stayOnPage}>
  <input type="hidden" name="id" value={id} />
  <button class="primary">Add to cart</button>
</form>
